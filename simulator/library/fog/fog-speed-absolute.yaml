format: 1
name: fog-speed-absolute
bank: fog
order: 200
title: Fog speeds in absolute block
summary: A fast run between stations on a winter morning.
briefing: >-
  You are the Loco Pilot of {number} {line}, running at speed towards {station} under absolute block. Fog has been
  forecast. Your engine has {fitted}. Work the train as far as the Distant signal, and then finish the run.
line: double-distant
role: T1.lp
minutes: 20
vary:
  - [{way: up, line: Up, ahead: C, station: Chandanwadi}, {way: down, line: Down, ahead: A, station: Amarkot Road}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "06:50"}, {start: "23:30"}, {start: "07:40"}, {start: "04:15"}]
  - [{onset: "25"}, {onset: "45"}, {onset: "35"}]
  - - {device: working, fitted: a fog safe device, speed: "75",
       limit: With a working fog safe device the limit is 75 km/h, failure: fog-safe-device T1 none,
       noticed: "until T1 limit<70", slower: T1.lp drive 60}
    - {device: none, fitted: no fog safe device, speed: "60", limit: With no fog safe device the limit is 60 km/h,
       failure: "", noticed: "", slower: ""}
    - {device: working, fitted: a fog safe device, speed: "75",
       limit: With a working fog safe device the limit is 75 km/h, failure: "", noticed: "", slower: ""}
stage:
  - time {start}
  - train T1 at {ahead}.{way}.distant rear=4000 speed=95 kind={kind} number={number}
  - fog-safe-device T1 {device}
triggers:
  - after: "{onset}"
    do: [weather fog]
  - when: T1 limit<80
    after: 60
    do: ["{failure}"]
goals:
  - text: Take {number} as far as the Distant signal of {station}.
    when: T1 next_signal={ahead}.{way}.inner-distant
solution:
  - until T1 limit<80
  - do: T1.lp drive {speed}
    why: You have run into fog. {limit}, and less if you could not stop in what you can see.
    rule: SR 3.61.10
  - "{noticed}"
  - do: "{slower}"
    why: The device has failed, so the limit falls to 60 km/h.
    rule: SR 3.61.10
  - until T1 next_signal={ahead}.{way}.inner-distant
