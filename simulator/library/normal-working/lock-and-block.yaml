format: 1
name: lock-and-block
bank: normal-working
order: 40
title: The lock-and-block instrument
summary: Receive a train and send it on, with bell codes and the double-line instrument.
briefing: >-
  You are the Station Master at Belvandi Road. {number} {line} is booked to stop on the main line. Receive it, close
  the section behind it, and send it on. Each press of the plunger is one beat, and your handle turns only while you
  hold your own last beat.
line: single-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, rear: A, ahead: C, from: AB, to: BC}
    - {way: down, line: Down, rear: C, ahead: A, from: BC, to: AB}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "77683", kind: demu}
  - - {start: "09:40"}
    - {start: "14:15"}
    - {start: "21:05"}
stage:
  - time {start}
  - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number} halts=B
goals:
  - text: Receive {number}.
    when: T1 berthed_at=B
  - text: Close the section behind it.
    when: "{from}.{way}.block train=null"
    in_turn: true
  - text: Send it on.
    when: "{to}.{way}.block train=T1"
  - text: Signal it into the section on the bell.
    when: "{to} bell=3"
    in_turn: true
solution:
  - until {from} bell=1
  - do: B.sm bell {from} 1
    why: One beat calls your attention. Every code is acknowledged by repeating it.
  - until {from}.{way}.block asked=true
  - do: B.sm give-line-clear {from}.{way}.block
    why: The section is clear and your Home is at ON, so give the next private number on your sheet.
  - until {from} bell=1
  - do: B.sm bell {from} 1
    why: The other station calls attention again before its code.
  - until {from} bell=2
  - do: B.sm bell {from} 2 hold
    why: >-
      Two beats: Is Line Clear. Repeat them, and hold the last.
  - do: B.sm instrument {from} handle line-clear
    why: Your handle works the dials at both ends, and frees their last stop signal.
  - until {from}.{way}.block train=T1
  - until {from} bell=1
  - do: B.sm bell {from} 1
    why: One beat calls your attention. Every code is acknowledged by repeating it.
  - until {from} bell=3
  - do: B.sm bell {from} 3 hold
    why: >-
      Three beats: the train has entered the section.
    rule: GR 14.06(1)
  - do: B.sm instrument {from} handle train-on-line
    why: At Train On Line the handle locks until the train is in.
    rule: SCR BWM Part C 3.10
  - B.sm route B.{way}.home main
  - until {from}.{way}.block arrived=true
  - do: B.sm check-tail {from}.{way}.block
    why: Only the tail lamp or board shows that the whole train is in.
    rule: GR 4.17
  - do: B.sm bell {from} 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until {from} attention=true
  - do: B.sm bell {from} 4 hold
    why: >-
      Four beats: Train Out Of Block Section.
  - B.sm instrument {from} handle closed
  - do: B.sm ask-line-clear {to}.{way}.block T1
    why: Offer the train on the telephone, and wait for a private number.
  - until {to}.{way}.block given=true
  - do: B.sm bell {to} 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until {to} attention=true
  - do: B.sm bell {to} 2
    why: As the sender you only ring. The other station turns the handle.
  - until {to}.{way}.block state=line-clear
  - do: B.sm route B.{way}.advanced-starter
    why: Take OFF the departure signals from the outermost inwards.
  - B.sm route B.{way}.main-starter
  - until {to}.{way}.block train=T1
  - wait 5
  - do: B.sm bell {to} 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until {to} attention=true
  - do: B.sm bell {to} 3
    why: >-
      Three beats: Train Entering Block Section.
  - until {to} bell=null
