format: 1
topic: operation-of-points
title: "Operation of points"
questions:
  - id: s1-16-obstruction-test
    type: single
    level: basic
    source: "IRISET S-1 16.3; IRSEM 7.4.2"
    text: "Under the Signal Engineering Manual of 2021, what test piece between the switch rail and the stock rail must prevent facing points from being locked?"
    options:
      - {text: "3.25 mm thick, about 450 mm from the toe"}
      - {text: "3.25 mm thick, about 150 mm from the toe"}
      - {text: "5 mm thick, about 150 mm from the toe", correct: true}
      - {text: "5 mm thick, about 450 mm from the toe"}
    explanation: "With a 5 mm obstruction about 150 mm from the toe, the points must not lock and the signal must not come OFF. The 3.25 mm piece mentioned in older notes was customary practice, not the manual's figure."

  - id: s1-16-trailed-through
    type: single
    level: intermediate
    source: "IRISET S-1 16.1"
    text: "During shunting, an engine forces its way from the heel end over ordinary points that were set against it. It does not derail. How must the points now be regarded?"
    options:
      - {text: "Unsafe for trailing movements only"}
      - {text: "Safe for all movements, since nothing was derailed"}
      - {text: "Unsafe for facing movements until they are repaired", correct: true}
      - {text: "Safe for facing movements at walking pace"}
    explanation: "Trailing through, or bursting, damages the points even when the vehicle stays on the rails. A switch that no longer fits properly can derail the next facing movement."

  - id: s1-16-facing-precautions
    type: multiple
    level: basic
    source: "IRISET S-1 16.1"
    text: "Which of these are needed for a train to pass safely over interlocked facing points?"
    options:
      - {text: "The open switch is well clear of its stock rail", correct: true}
      - {text: "The closed switch is housed against its stock rail", correct: true}
      - {text: "The points cannot be unlocked under the train", correct: true}
      - {text: "A point indicator shows which way the points lie"}
      - {text: "The points are clamped and padlocked for each train"}
    explanation: "A gap at the closed switch, or too little clearance at the open one, lets a flange take the wrong path. The switches must also stay locked, since vibration could otherwise move them under the train. Points whose interlocking is in order need neither a point indicator nor a clamp and padlock."

  - id: s1-16-rodding-range
    type: single
    level: advanced
    source: "IRISET S-1 16.2"
    text: "What is the greatest distance at which points may be worked by rodding when the stroke at the lever tail is 200 mm?"
    options:
      - {text: "730 m"}
      - {text: "320 m"}
      - {text: "180 m"}
      - {text: "460 m", correct: true}
    explanation: "The ordinary limit for rod-worked points is 320 m. It rises to 460 m where the stroke at the lever tail is at least 200 mm."

  - id: s1-16-checking-gauge
    type: single
    level: advanced
    source: "IRISET S-1 16.3"
    text: "Why must the gauge at interlocked points be checked often, even though the switches are detected?"
    options:
      - {text: "Detection proves only the open switch, so the closed one is left unchecked"}
      - {text: "Detection proves the travel of the switches, not the state of the stock rails", correct: true}
      - {text: "Detection proves only that the lever has moved, not that the switches have"}
      - {text: "Detection works only for trailing movements, so facing ones are left unchecked"}
    explanation: "The detector checks that each switch has made its correct stroke. That means a proper fit only while the gauge is right, so a spread or worn stock rail can escape the interlocking."

  - id: s1-16-turnout-speed-direction
    type: true-false
    level: intermediate
    source: "IRISET S-1 16.4"
    text: "The speed restriction over the curved road of a turnout applies to trailing movements as well as to facing ones."
    answer: true
    explanation: "This restriction is due to the curvature of the turnout, which has no superelevation. The curve is the same whichever way the train runs."

  - id: s1-16-wrong-facing-or-trailing
    type: single
    level: basic
    source: "IRISET S-1 16.1"
    text: "Why do points need more safeguards for a facing movement than for a trailing one?"
    options:
      - {text: "The turnout curves more sharply at the facing end"}
      - {text: "The rodding is loaded only by a facing movement"}
      - {text: "A flange can get behind a switch that is not fully closed", correct: true}
      - {text: "The crossing has a gap only in the facing direction"}
    explanation: "A facing wheel meets the thin toe first, and a small gap can send it down the wrong road. A trailing wheel pushes the switch aside, which damages the points but seldom derails the train."

  - id: s1-16-bursting
    type: short
    level: basic
    source: "IRISET S-1 16.1"
    text: "A vehicle runs from the heel end through points that are set for the other line, forcing the switches over. Complete the report with the usual term: \"The points have been ...\"."
    answers: ["burst", "trailed through", "trailed", "bursted", "trail through", "run through", "burst open"]
    explanation: "Such points are said to be burst or trailed through. Their rods and switches are likely to be bent, even if nothing is derailed."

  - id: s1-16-out-of-sight-points
    type: single
    level: intermediate
    source: "IRISET S-1 16.2"
    text: "A new overbridge will hide a set of points from the cabin that works them. What allows them still to be worked from there?"
    options:
      - {text: "A speed limit of 15 km/h for all movements over the points"}
      - {text: "A second stretcher bar between the two switches"}
      - {text: "An approved aid such as electrical indication in the cabin", correct: true}
      - {text: "A longer stroke at the tail of the point lever"}
    explanation: "The cabinman has to know that a movement is clear of the points before he works them. If he cannot see them, an approved substitute for direct sight is needed."

  - id: s1-16-rodding-short-stroke
    type: single
    level: advanced
    source: "IRISET S-1 16.2"
    text: "A cabin's point levers have a stroke of 150 mm at the tail. Sets of points lie 250 m, 310 m, 400 m and 480 m away. How many of the four may it work by rodding?"
    options:
      - {text: "Two", correct: true}
      - {text: "One"}
      - {text: "Three"}
      - {text: "Four"}
    explanation: "With a stroke under 200 mm the limit is 320 m, which covers the first two. A 200 mm stroke would bring in the points at 400 m, but not those at 480 m."

  - id: s1-16-mechanical-transmission
    type: single
    level: basic
    source: "IRISET S-1 16.2"
    text: "According to the IRISET S-1 notes, what must connect a lever to the points that it works mechanically, unless approved special instructions allow otherwise?"
    options:
      - {text: "Rodding, with wire for the lock only"}
      - {text: "Wire, with rodding for the last length"}
      - {text: "A single wire all the way"}
      - {text: "Rodding all the way", correct: true}
    explanation: "The notes call for rodding throughout, both to work the points and to bolt them. A rod can push as well as pull, which a single wire cannot."

  - id: s1-16-detection-purpose
    type: single
    level: basic
    source: "IRISET S-1 16.2"
    text: "What does the detection of facing points prove before a signal can be taken OFF?"
    options:
      - {text: "That the point lever has been pulled fully over"}
      - {text: "That no vehicle is standing on the switches"}
      - {text: "That the switches lie correctly for the route", correct: true}
      - {text: "That the gauge at the toe is correct"}
    explanation: "A lever can go over while a broken rod leaves the switches behind, so detection checks the switches themselves. Vehicles are found by track circuits or lock bars, and gauge by measurement."

  - id: s1-16-stretcher-bars
    type: cloze
    level: intermediate
    source: "IRISET S-1 16.2"
    text: "The two switches of ordinary points are coupled by at least [[1]] flexible [[2]]."
    gaps:
      - type: single
        options:
          - {text: "three"}
          - {text: "two", correct: true}
          - {text: "one"}
          - {text: "four"}
      - type: single
        options:
          - {text: "slide chairs"}
          - {text: "check rails"}
          - {text: "lock bars"}
          - {text: "stretcher bars", correct: true}
    explanation: "Stretcher bars make the switches move together and keep the open one clear of its stock rail. With two, a single breakage does not free a switch."

  - id: s1-16-thick-web-stretchers
    type: true-false
    level: advanced
    source: "IRISET S-1 16.2"
    text: "Thick web switches with clamp-type locking may be laid without stretcher bars."
    answer: true
    explanation: "Ordinary switches depend on stretcher bars to move and stay together. Clamp locking drives and holds each switch itself, so the bars may be left out."

  - id: s1-16-switch-stroke
    type: numeric
    level: intermediate
    source: "IRISET S-1 16.3"
    text: "According to the IRISET S-1 notes, through what stroke does each switch of ordinary broad gauge points move?"
    unit: mm
    answers: [115]
    explanation: "The notes give 115 mm for broad gauge and 100 mm for metre gauge. The detector checks that each switch has made this travel, which leaves room for a flange at the open one."

  - id: s1-16-padlocked-points-speeds
    type: cloze
    level: intermediate
    source: "IRISET S-1 16.4"
    text: "According to the IRISET S-1 notes, non-interlocked points that are padlocked for the straight may be passed at [[1]] km/h in the facing direction and [[2]] km/h in the trailing direction."
    gaps:
      - type: single
        options:
          - {text: "30"}
          - {text: "10"}
          - {text: "50"}
          - {text: "15", correct: true}
      - type: single
        options:
          - {text: "30"}
          - {text: "50", correct: true}
          - {text: "75"}
          - {text: "15"}
    explanation: "Nothing proves such points to the signals, so speed is kept low. The facing limit is the lower because a badly set switch can derail a facing train."

  - id: s1-16-trailing-interlocked-speed
    type: single
    level: advanced
    source: "IRISET S-1 16.4"
    text: "Trailing points on a straight main line are interlocked with the signals, but have neither a lock nor detection. According to the IRISET S-1 notes, what limit do they put on a train trailing over them?"
    options:
      - {text: "They limit it to 15 km/h"}
      - {text: "They limit it to 75 km/h"}
      - {text: "They limit it to 50 km/h"}
      - {text: "They impose no limit", correct: true}
    explanation: "Locks and detection guard against the dangers of a facing movement. For a trailing one it is enough that the interlocking makes sure the points are set for the train."

  - id: s1-16-standard-i-turnout
    type: single
    level: intermediate
    source: "IRISET S-1 16.4"
    text: "At a Standard I station a train is to enter the loop over an ordinary 1 in 12 turnout. According to the IRISET S-1 notes, what is its highest speed over the turnout?"
    options:
      - {text: "50 km/h"}
      - {text: "30 km/h"}
      - {text: "10 km/h"}
      - {text: "15 km/h", correct: true}
    explanation: "The 50 km/h of Standard I applies with the points set for the straight. On the turnout the curve sets a lower limit, whatever the interlocking."

  - id: s1-16-why-turnout-is-slow
    type: single
    level: intermediate
    source: "IRISET S-1 16.4"
    text: "Raising a station from Standard I to Standard III does not raise the speed into its loop. Why not?"
    options:
      - {text: "The limit comes from the turnout's curve, which has no cant", correct: true}
      - {text: "The points are locked only when they are set for the straight"}
      - {text: "The overlap is shorter on a loop"}
      - {text: "The points are detected only when set for the straight"}
    explanation: "Interlocking makes sure that points are set and held, either way, but cannot ease the curve. A faster entry needs a better turnout."

  - id: s1-16-gradient-near-points
    type: numeric
    level: advanced
    source: "IRISET S-1 16.4"
    text: "According to the IRISET S-1 notes, within what distance of broad gauge points and crossings should the gradient not change?"
    unit: m
    answers: [30]
    explanation: "The notes give 30 m for broad gauge and 15 m for metre gauge."

  - id: s1-16-vibration
    type: true-false
    level: basic
    source: "IRISET S-1 16.1"
    text: "Once facing points are correctly set, the weight of a passing train is enough to keep the switches in place."
    answer: false
    explanation: "A passing train shakes the switches, and can open the closed one between one wheel and the next. They have to be held by a lock or some other outside force."
