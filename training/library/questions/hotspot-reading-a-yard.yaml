format: 1
topic: reading-a-yard
title: "Reading a yard"
questions:
  - id: yard-first-stop-signal
    type: hotspot
    level: basic
    source: "IRSEM 7.1.14(a)"
    text: "Choose the first stop signal that an Up train meets at this station."
    line: double-distant
    station: B
    answers: [B.up.home]
    explanation: "The two signals with P markers are permissive. The first that can show red is the Home, which stands in rear of every connection."

  - id: yard-signal-needing-line-clear
    type: hotspot
    level: basic
    source: "IRSEM 7.6.7(a)"
    text: "Choose the Down signal that cannot be taken OFF until the station ahead has given Line Clear."
    line: double-distant
    station: B
    answers: [B.down.advanced-starter]
    explanation: "The Advanced Starter is the last stop signal. It admits a train to the block section, so the block working releases it."

  - id: yard-facing-points-for-loop
    type: hotspot
    level: basic
    source: "IRSEM 7.6.1(a)"
    text: "Choose the points that an arriving Up train meets in the facing direction, and that must be reversed to take it onto the Up loop."
    line: double-distant
    station: B
    answers: [B.up.facing-points]
    explanation: "Facing points can turn an approaching train onto another line. These lie between the Home and the two reception lines."

  - id: yard-signals-for-a-run-through
    type: hotspot
    level: intermediate
    source: "IRSEM 7.1.12"
    text: "Choose every stop signal that must be OFF for a Down train to run through on the main line."
    line: double-distant
    station: B
    pick: all
    answers: [B.down.home, B.down.main-starter, B.down.advanced-starter]
    explanation: "The Home, the main line Starter and the Advanced Starter are its stop signals. The Distants are permissive, and follow them."

  - id: yard-overlap-track
    type: hotspot
    level: intermediate
    source: "IRSEM 7.1.9"
    text: "An Up train is to be received on the main line and stop there. Choose the track circuit in which the signal overlap of its route begins."
    line: double-distant
    station: B
    answers: [B.up.overlap]
    explanation: "On a double line the signal overlap is measured from the Starter, so it begins in the first track circuit past that signal."

  - id: yard-signal-onto-occupied-line
    type: hotspot
    level: intermediate
    source: "IRSEM 7.1.18"
    text: "An Up train has stopped outside the station, and is to be admitted onto a line that is partly occupied. Choose the signal that is taken OFF for it."
    line: double-distant
    station: B
    answers: [B.up.calling-on]
    explanation: "The calling-on signal below the Home proves the points but not the track, and tells the Loco Pilot to be ready to stop short of an obstruction."

  - id: yard-never-one-yellow
    type: hotspot
    level: advanced
    source: "IRSEM 7.1.12"
    text: "Choose the Down signal whose most restrictive aspect is two yellow lights."
    line: double-distant
    station: B
    answers: [B.down.distant]
    explanation: "Where there are two Distants, the outer one shows only Attention or Proceed. Caution is left to the Inner Distant."

  - id: yard-single-line-opposing-home
    type: hotspot
    level: intermediate
    source: "IRSEM 7.6.1(c)"
    text: "This station is on a single line. An Up train is signalled in on the main line. Choose the stop signal that must stay at ON so that a Down train is not received onto the same line."
    line: single-token
    station: B
    answers: [B.down.home]
    explanation: "The two Home signals lead onto the same track from opposite ends, so their routes to it conflict and the interlocking frees only one."

  - id: yard-single-line-last-stop-signals
    type: hotspot
    level: basic
    source: "IRSEM 7.1.14(e)"
    text: "This station is on a single line. Choose its last stop signal in each direction."
    line: single-token
    station: B
    pick: all
    answers: [B.up.advanced-starter, B.down.advanced-starter]
    explanation: "Each Advanced Starter stands beyond all the points at its end, and is the last stop signal that a departing train passes."
