format: 1
name: ib-telephone
bank: signals-at-on
order: 160
title: An IB signal at ON, with a telephone
summary: A run through a long section with an Intermediate Block post.
briefing: >-
  You are the Loco Pilot of {number} {line}, on the way to {station}. The IB Distant showed one yellow. Work the train
  on past the next stop signal, and then finish the run.
line: intermediate-block
role: T1.lp
minutes: 40
vary:
  - [{way: up, line: Up, ahead: C, station: Chitalgaon}, {way: down, line: Down, ahead: B, station: Bhadrapeta}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}, {start: "16:10"}, {start: "22:35"}, {start: "02:10"}]
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
  - [{other: passenger, gone: "5000"}, {other: boxn, gone: "1500"}, {other: demu, gone: "4000"}]
stage:
  - time {start}
  - train T2 at BC.{way}.ib past={gone} kind={other} number=58822
  - fail BC.{way}.ib stuck-on
  - train T1 at BC.{way}.ib rear={rear} speed=45 kind={kind} number={number}
goals:
  - text: Take {number} past the next stop signal.
    when: T1 next_stop_signal={ahead}.{way}.home
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The signal is at ON. Bring the speed down in good time.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop in rear of it. The IB marker tells you which rule applies.
    rule: GR 3.75
  - until T1 standing_at=BC.{way}.ib
  - do: T1.lp telephone
    why: There is no wait to sit out. Call the station in rear at once.
    rule: GR 3.75
  - do: until T1 word=true
    why: >-
      The telephone works, so the five-minute rule is not for you. Stay, however long it takes, until you are given
      the private number of the Line Clear.
    rule: GR 3.75
  - do: T1.lp whistle short-long-short
    why: Short, long, short tells the Guard that you are passing it with authority.
    rule: SR 4.50.1
  - do: T1.lp drive 30
    why: The private number proves the section clear, so no special limit applies.
  - until T1 next_stop_signal={ahead}.{way}.home
