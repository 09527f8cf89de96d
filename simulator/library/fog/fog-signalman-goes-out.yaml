format: 1
name: fog-signalman-goes-out
bank: fog
order: 240
title: The fog signalman goes out
summary: On foot, outside the first stop signal.
briefing: >-
  You are a fog signalman at Belvandi Road, and have walked out to the {line} Home with twenty detonators. {number}
  waits at {neighbour} until the Station Master hears from you. Finish the run when it has passed you.
line: single-distant
role: B.{way}.home.fogman
minutes: 45
vary:
  - - {way: up, line: Up, other: down, from: A, neighbour: Anantgiri}
    - {way: down, line: Down, other: up, from: C, neighbour: Chinchkhed}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "06:40"}, {start: "23:20"}, {start: "03:55"}]
stage:
  - time {start}
  - weather fog
  - B.sm send-fogman B.{other}.home
  - B.sm send-fogman B.{way}.home
  - take B.{way}.home.fogman
  - B.{way}.home.fogman walk 0
  - until fog walking!=B.{way}.home
  - train T1 at {from}.{way}.advanced-starter rear=20 kind={kind} number={number} halts=B
goals:
  - {text: "Lay the fog signals, and tell the Station Master.", when: "fog told=B.{way}.home"}
  - {text: "Have them warn {number}.", when: "fog spent=B.{way}.home"}
solution:
  - {do: "B.{way}.home.fogman walk 270", why: The fog signal post is 270 m outside the first stop signal.}
  - until fog walking!=B.{way}.home
  - {do: "B.{way}.home.fogman lay", why: "Clasp one to the head of the rail, label upwards.", rule: GR 3.61(1)}
  - B.{way}.home.fogman walk 280
  - until fog walking!=B.{way}.home
  - {do: "B.{way}.home.fogman lay", why: The second goes 10 m from it., rule: GR 3.61(1)}
  - do: B.{way}.home.fogman walk 330
    why: Stand at least 45 m clear, on the side from which the train comes.
    rule: SR 3.61.9(6)
  - {do: "B.{way}.home.fogman tell", why: The Station Master is holding Line Clear for your word.}
  - until fog spent=B.{way}.home
