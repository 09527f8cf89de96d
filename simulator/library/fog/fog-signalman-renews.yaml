format: 1
name: fog-signalman-renews
bank: fog
order: 250
title: The fog signalman on a single line
summary: On foot, with trains passing both ways.
briefing: >-
  You relieve the fog signalman outside the {line} Home at Badamgarh, on a single line. His two detonators are down.
  {number} {leaving} is about to leave the station and will pass you. Finish the run when you are back in the station.
line: single-token
role: B.{way}.home.fogman
minutes: 60
vary:
  - - {way: up, line: Up, other: down, leaving: Down, block: AB.down.block}
    - {way: down, line: Down, other: up, leaving: Up, block: BC.up.block}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "07:10"}, {start: "04:20"}, {start: "08:05"}]
  - [{lifts: "420"}, {lifts: "600"}, {lifts: "500"}]
stage:
  - time {start}
  - weather fog
  - B.sm send-fogman B.{other}.home
  - B.sm send-fogman B.{way}.home
  - until fog in_place=B.{way}.home
  - take B.{way}.home.fogman
  - B.{way}.home.fogman hand-signal none
  - train T1 at B.{other}.main-starter rear=20 kind={kind} number={number}
  - line-clear {block}
triggers:
  - when: fog spent=B.{way}.home
    after: "{lifts}"
    do: [weather clear]
goals:
  - {text: "See {number} out.", when: "fog spent=B.{way}.home"}
  - {text: Be ready for the next train., when: "fog told=B.{way}.home", in_turn: true}
  - {text: "When you are recalled, leave nothing on the rail.", when: "fog lifted=B.{way}.home", in_turn: true}
  - {text: Come back to the station., when: "fog back=B.{way}.home", in_turn: true}
solution:
  - do: B.{way}.home.fogman hand-signal proceed
    why: A train that is leaving will explode your detonators too. Proceed tells its Loco Pilot that they are not for him.
    rule: SR 3.61.9(7)
  - until fog spent=B.{way}.home
  - {do: wait 90, why: Let the last vehicle pass.}
  - {do: "B.{way}.home.fogman walk 280", why: Lay two fresh ones at once.}
  - until fog walking!=B.{way}.home
  - {do: "B.{way}.home.fogman lay", rule: GR 3.61(1)}
  - B.{way}.home.fogman walk 270
  - until fog walking!=B.{way}.home
  - {do: "B.{way}.home.fogman lay", rule: GR 3.61(1)}
  - {do: "B.{way}.home.fogman tell", why: The Station Master needs your word again before the next train.}
  - until fog recalled=B.{way}.home
  - {do: "B.{way}.home.fogman lift", why: "The fog has lifted, and you are recalled. Take both off the rail."}
  - B.{way}.home.fogman walk 280
  - until fog walking!=B.{way}.home
  - B.{way}.home.fogman lift
  - B.{way}.home.fogman come-in
  - until fog back=B.{way}.home
