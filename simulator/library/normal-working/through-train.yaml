format: 1
name: through-train
bank: normal-working
order: 20
title: A train that does not stop
summary: Have every signal OFF in time, so that an express runs through without a check.
briefing: >-
  You are the Station Master at Bhimsagar. {number} {line} is ready to leave the station in rear, and is not booked to
  stop here. Run it through on the main line, with the Distant showing green.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, rear: A, ahead: C, from: AB, to: BC}
    - {way: down, line: Down, rear: C, ahead: A, from: BC, to: AB}
  - - {number: "12721", kind: express}
    - {number: "11435", kind: mail}
  - - {start: "09:40"}
    - {start: "14:15"}
    - {start: "21:05"}
stage:
  - time {start}
  - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number}
goals:
  - text: Show {number} a green Distant.
    when: B.{way}.distant aspect=green
  - text: See it into the section ahead.
    when: "{to}.{way}.block train=T1"
solution:
  - until {from}.{way}.block asked=true
  - do: B.sm give-line-clear {from}.{way}.block
    why: The section is clear and your Home is at ON, so give the next private number on your sheet.
  - do: B.sm ask-line-clear {to}.{way}.block T1
    why: Offer the train on the telephone, and wait for a private number.
  - until {to}.{way}.block given=true
  - do: B.sm take-line-clear {to}.{way}.block
    why: Press Bell with TGT. The Advanced Starter cannot clear without Line Clear.
  - do: B.sm route B.{way}.advanced-starter
    why: Take OFF the departure signals from the outermost inwards.
  - B.sm route B.{way}.main-starter
  - do: B.sm route B.{way}.home main
    why: With the Starters OFF the Home shows green, and so do both Distants.
  - until {to}.{way}.block train=T1
