format: 1
name: gate-gateman-absent
bank: signals-at-on
order: 110
title: A gate signal at ON, and no gateman
summary: A through run over a level crossing and on to the next station.
briefing: >-
  You are the Loco Pilot of {number} {line}, in the block section to {station}. The gate Distant showed one yellow.
  You are not booked to stop there. Work the train as far as {station}, and finish the run when you have nothing more
  to do.
line: single-distant
role: T1.lp
minutes: 60
vary:
  - [{way: up, line: Up, ahead: C, station: Chinchkhed}, {way: down, line: Down, ahead: B, station: Belvandi Road}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - - {start: "10:20", wait: "75", light: By day the wait is one minute}
    - {start: "23:05", wait: "135", light: By night the wait is two minutes}
    - {start: "15:45", wait: "75", light: By day the wait is one minute}
    - {start: "03:30", wait: "135", light: By night the wait is two minutes}
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
stage:
  - time {start}
  - fail BC.gate unmanned
  - train T1 at BC.{way}.gate-signal rear={rear} speed=45 kind={kind} number={number}
goals:
  - text: Take {number} as far as {station}.
    when: T1 next_stop_signal={ahead}.{way}.main-starter|{ahead}.{way}.loop-starter
  - text: Tell the Station Master what you met on the way.
    when: T1 reported=true
    secret: true
solution:
  - until T1 to_signal<250
  - do: T1.lp whistle continuous
    why: The gate signal is at ON. A continuous whistle tells the gateman that you are here.
    rule: GR 3.73(1)
  - do: T1.lp drive 15
    why: Bring the speed down in good time.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop in rear of the signal.
    rule: GR 3.73(2)
  - do: wait {wait}
    why: It has a G marker, so you may pass it after a wait. {light}.
    rule: GR 3.73(2)
  - do: T1.lp drive 10
    why: Draw ahead cautiously, ready to stop short of the crossing.
  - until T1 to_gate<50
  - do: T1.lp brake 3
    why: The gate is open and nobody is there. Stop short of the crossing.
    rule: GR 3.73(2)
  - until T1 at_gate=true
  - do: T1.lp close-gate
    why: Your assistant closes and locks the gate against the road.
    rule: GR 3.73(2)
  - do: until BC.gate hand_signal=proceed
    why: Wait for the assistant's hand signal.
    rule: GR 3.73(2)
  - do: T1.lp drive 15
    why: Pass the gate cautiously.
  - until T1 clear_of_gate>10
  - do: T1.lp brake 3
    why: The Guard says that the last vehicle is clear. Stop for your assistant.
  - until T1 speed<0.1
  - do: T1.lp open-gate
    why: The road must not be left closed with nobody to open it.
    rule: SR 3.73.1
  - do: T1.lp drive 60
    why: The gate is behind you, and the section is yours.
  - until T1 next_stop_signal={ahead}.{way}.main-starter
  - do: T1.lp drive 30
    why: You have passed the Home. Run in ready to stop at the Starter.
  - until T1 to_signal<130
  - do: T1.lp brake 3
    why: Stop at the Starter, whatever it shows.
    rule: SR 3.73.2
  - until T1 standing_in={ahead}
  - do: T1.lp report
    why: Yours is the first train to find the gateman missing, so you stop out of course and say so.
    rule: SR 3.73.2
