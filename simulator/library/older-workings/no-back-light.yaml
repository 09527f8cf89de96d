format: 1
name: no-back-light
bank: older-workings
order: 100
title: A lamp out at night
summary: Look along the back lights before accepting a train.
briefing: >-
  You are the night Station Master at Bhairampur, a station with lower-quadrant semaphores. {previous} is about to
  offer {number} {line}. Accept it as soon as you may, and then finish the run.
line: two-aspect
role: B.sm
minutes: 45
vary:
  - - {way: up, line: Up, previous: Amarkhed, from: A.up.main-starter, inward: AB.up.block, section: AB}
    - {way: down, line: Down, previous: Chandni Block Hut, from: C.down.home, inward: BC.down.block, section: BC}
  - [{signal: home}, {signal: outer}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "22:10"}, {start: "02:45"}, {start: "20:35"}]
stage:
  - time {start}
  - fail B.{way}.{signal} lamp-out
  - train T1 at {from} rear=20 kind={kind} number={number} halts=B
goals:
  - {text: "Give Line Clear for {number}.", when: "{inward} given=true"}
solution:
  - do: B.sm relight B.{way}.{signal}
    why: Its arm is at ON, but its white back light does not show, so the lamp is out. Send a pointsman to light it.
    rule: GR 3.49(4)
  - until {section} bell=1
  - {do: "B.sm bell {section} 1", why: One beat calls your attention. Every code is acknowledged by repeating it.}
  - until {inward} asked=true
  - {do: until B errands=0, why: The train waits where it is until the lamp is burning., rule: GR 3.49(4)}
  - {do: "B.sm give-line-clear {inward}", why: The back light shows again. Give Line Clear.}
