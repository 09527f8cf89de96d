format: 1
name: drooping-arm
bank: older-workings
order: 90
title: A drooping arm
summary: Start a train from a semaphore station. Look at the arms first.
briefing: >-
  You are the Station Master at Bhairampur, a station with two cabins and lower-quadrant semaphores. {number} {line}
  is standing on the {line} main line, ready to leave, and you have Line Clear for it. Send it on. When you have
  nothing left to do, finish the run.
line: two-aspect
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, onward: BC.up.block, section: BC, points: B.102, crossover: B.sm clamp B.103}
    - {way: down, line: Down, onward: AB.down.block, section: AB, points: B.105, crossover: ""}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}]
stage:
  - time {start}
  - train T1 at B.{way}.main-starter rear=20 kind={kind} number={number}
  - line-clear {onward}
  - fail B.{way}.main-starter drooping
goals:
  - {text: "Send {number} on.", when: "{onward} train=T1"}
  - {text: Signal it into the section on the bell., when: "{section} bell=3", in_turn: true}
solution:
  - do: B.sm secure-arm B.{way}.main-starter
    why: The Starter's arm is neither ON nor OFF, and could be misread. Have it secured at ON.
    rule: GR 3.68(1)(a)
  - do: B.sm report B.{way}.main-starter maintainer
    why: It is defective. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.main-starter controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.main-starter
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - {do: "B.sm route B.{way}.advanced-starter", why: "The Advanced Starter is sound, and is the authority to enter the section."}
  - do: B.sm clamp {points}
    why: The points of a defective signal count as non-interlocked. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - {do: "{crossover}", why: "This route also runs over the crossover, so those points are clamped too.", rule: SR 3.68.5}
  - do: until B errands=0
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
  - {do: "B.sm issue T/369(3b) T1 B.{way}.main-starter", why: T/369(3b) takes the train past the Starter at ON.}
  - {do: "B.sm hand-signal B.{way}.main-starter proceed", why: The paper alone does not move it. The pointsman shows Proceed at the foot of the signal.}
  - until {onward} train=T1
  - do: B.sm bell {section} 1
    why: The train has entered the section. Call attention.
    rule: SCR BWM Part C 3.2
  - until {section} attention=true
  - do: B.sm bell {section} 3
    why: Signal it into the section as usual.
