format: 1
name: failure-put-right
bank: defective-signals
order: 270
title: A failure is put right
summary: Take over a shift with an open entry in the failure register.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. You have just taken over,
  and the failure register has an open entry. {number} {line} is standing on the {line} main line, ready to leave for
  {next}. The Controller can spare it for half an hour. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block}
  - [{moment: "10"}, {moment: "25"}, {moment: "40"}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - fail B.{way}.main-starter blank
  - B.sm report B.{way}.main-starter maintainer
  - B.sm report B.{way}.main-starter controller
  - B.sm record B.{way}.main-starter
  - train T1 at B.{way}.main-starter rear=20 kind={kind} number={number}
triggers:
  - after: "{moment}"
    do:
      - notice B.{way}.main-starter 5
goals:
  - text: Send {number} on to {next}.
    when: T1 next_signal={ahead}.{way}.distant
  - text: Close the failure.
    when: B.{way}.main-starter rectified=true
    secret: true
solution:
  - until B.{way}.main-starter notice=offered
  - do: B.sm disconnection B.{way}.main-starter sign
    why: Even failed gear is handed over on T/351, so that each of you knows who has it.
  - until B.{way}.main-starter notice=reconnected
  - do: B.sm test B.{way}.main-starter
    why: The maintainer's word is not enough. Work the gear together, and compare the ground with the panel.
    rule: SR 3.51.6
  - do: until B errands=0
    why: See the test through before you sign anything.
    rule: SR 3.51.6
  - do: B.sm reconnection B.{way}.main-starter sign
    why: It clears and goes back properly. Sign for it.
  - do: B.sm rectified B.{way}.main-starter
    why: Tell those who were told of the failure, and close the entry in the register.
    rule: GR 3.76
  - do: B.sm ask-line-clear {outward} T1
    why: Ask {next} for Line Clear on the block telephone.
  - until {outward} given=true
  - do: B.sm take-line-clear {outward}
    why: You have its private number, so take Line Clear on the block panel.
  - do: B.sm route B.{way}.advanced-starter
    why: Now take OFF the Advanced Starter.
  - do: B.sm route B.{way}.main-starter
    why: Then the Starter.
  - until T1 next_signal={ahead}.{way}.distant
  - wait 60
