format: 1
topic: sighting-and-visibility
title: "Sighting distance and visibility of signals"
questions:
  - id: s1-10-unwarned-outer-sighting
    type: single
    level: advanced
    source: "IRISET S-1 10.2(a)"
    text: "In principle, what sighting distance does a two-aspect Outer need when no signal in rear pre-warns it?"
    options:
      - {text: "The block overlap plus the signal overlap"}
      - {text: "Normal braking distance less the block overlap"}
      - {text: "Emergency braking distance and nothing more"}
      - {text: "Normal braking distance plus reaction distance", correct: true}
    explanation: "The Loco Pilot's first warning is the sight of the Outer itself. He needs the distance run while he reacts, and then enough to stop with a normal brake application."

  - id: s1-10-distant-visibility
    type: single
    level: basic
    source: "IRISET S-1 10.6(b); IRSEM 7.1.11"
    text: "What are the minimum visibility distances of the Distant and the Inner Distant, in that order?"
    options:
      - {text: "400 m and 400 m"}
      - {text: "200 m and 200 m"}
      - {text: "400 m and 200 m", correct: true}
      - {text: "200 m and 400 m"}
    explanation: "The Distant is the first signal met and must be visible from 400 m. The Inner Distant is already pre-warned by it, so 200 m is enough."

  - id: s1-10-stop-signal-visibility
    type: single
    level: basic
    source: "IRISET S-1 10.6(b); IRSEM 7.1.11"
    text: "From what minimum distance must a multiple-aspect Home signal be continuously visible?"
    options:
      - {text: "800 m"}
      - {text: "200 m", correct: true}
      - {text: "400 m"}
      - {text: "120 m"}
    explanation: "Every multiple-aspect stop signal needs 200 m of continuous visibility. It need not be seen from braking distance, because the signal in rear warns of its aspect."

  - id: s1-10-visibility-not-obtainable
    type: single
    level: intermediate
    source: "IRISET S-1 10.6(b); IRSEM 7.1.11"
    text: "Because of a curve in a cutting, a multiple-aspect stop signal cannot be given its minimum continuous visibility at any possible site. What is required?"
    options:
      - {text: "A suitable speed restriction", correct: true}
      - {text: "A second Distant in rear"}
      - {text: "A calling-on signal below it"}
      - {text: "A longer overlap beyond it"}
    explanation: "Pre-warning reduces the visibility a stop signal needs but does not remove the minimum. If that cannot be obtained, speed is restricted so that the Loco Pilot has time to read the signal."

  - id: s1-10-outer-visibility
    type: single
    level: intermediate
    source: "IRISET S-1 10.6(a)"
    text: "A two-aspect Outer carries the Warner on the same post, and the sectional speed is 110 km/h. What visibility does the 1988 Signal Engineering Manual prescribe for it?"
    options:
      - {text: "800 m"}
      - {text: "1400 m"}
      - {text: "1200 m", correct: true}
      - {text: "400 m"}
    explanation: "The Outer needs 1200 m where the sectional speed is 100 km/h or more, and 800 m where it is less. If the Warner is moved out to its own post, 400 m is enough."

  - id: s1-10-warning-board-and-sighting
    type: true-false
    level: intermediate
    source: "IRISET S-1 10.5"
    text: "A warning board in rear of a two-aspect stop signal is an acceptable substitute for that signal's sighting distance."
    answer: false
    explanation: "The board says that a stop signal lies ahead but nothing about its aspect. Poor sighting has to be met in another way, such as resiting the signal, repeating it or restricting speed."

  - id: s1-10-which-aspect
    type: single
    level: intermediate
    source: "IRISET S-1 10.1"
    text: "The sighting distance of a signal is measured for which aspect, and from where?"
    options:
      - {text: "The least restrictive, from the cabin that works it"}
      - {text: "The most restrictive, from an approaching cab", correct: true}
      - {text: "The least restrictive, from an approaching cab"}
      - {text: "The most restrictive, from the cabin that works it"}
    explanation: "What matters is whether the Loco Pilot sees in time the aspect that demands most of him. It is taken under normal conditions of visibility."

  - id: s1-10-outer-slow-section
    type: single
    level: intermediate
    source: "IRISET S-1 10.6(a)"
    text: "On a section limited to 75 km/h, a two-aspect Outer has the Warner on the same post. Under the 1988 Signal Engineering Manual, which is the shortest of these visibilities that is acceptable?"
    options:
      - {text: "850 m", correct: true}
      - {text: "450 m"}
      - {text: "1250 m"}
      - {text: "650 m"}
    explanation: "Below 100 km/h the Outer must be visible from 800 m. The 1200 m figure is for faster sections, and 400 m applies only once the Warner has been separated."

  - id: s1-10-separate-the-warner
    type: single
    level: advanced
    source: "IRISET S-1 10.6(a)"
    text: "On a 110 km/h two-aspect section, an Outer with the Warner below it can be seen from only 600 m. Which change would meet the 1988 manual's visibility rules without a speed restriction?"
    options:
      - {text: "Fixing a calling-on signal below the Outer"}
      - {text: "Lengthening the block overlap by 600 m"}
      - {text: "Moving the Warner out to a post of its own", correct: true}
      - {text: "Putting up a warning board in rear of it"}
    explanation: "Once a separate Warner gives advance warning, the Outer need be visible from only 400 m instead of 1200 m. Boards and overlaps are no substitute for visibility."

  - id: s1-10-warner-visibility
    type: true-false
    level: intermediate
    source: "IRISET S-1 10.6(a)"
    text: "Under the 1988 Signal Engineering Manual, a Warner on a post by itself must be visible from 1200 m where the speed is over 100 km/h."
    answer: false
    explanation: "It needs 400 m, whatever the speed, because the Loco Pilot need only begin to act at the Warner. It is the Outer without a separate Warner that needs 1200 m."

  - id: s1-10-four-hundred-metres
    type: multiple
    level: advanced
    source: "IRISET S-1 10.6(a)"
    text: "In two-aspect signalling, which of these need a visibility of 400 m under the 1988 Signal Engineering Manual?"
    options:
      - {text: "The Advanced Starter"}
      - {text: "The Home", correct: true}
      - {text: "A loop line Starter"}
      - {text: "The main line Starter", correct: true}
    explanation: "The Home and the main line Starter need 400 m, as does a separate Warner. Loop Starters and the Advanced Starter come under all other signals, at 200 m."

  - id: s1-10-signals-close-together
    type: single
    level: advanced
    source: "IRISET S-1 10.2(b); IRSEM 7.1.15"
    text: "Four-aspect stop signals A, B and C follow one another, with only 600 m from B to C. C is red and B is yellow. What is the least restrictive aspect that A may show?"
    options:
      - {text: "Double yellow", correct: true}
      - {text: "Red"}
      - {text: "Green"}
      - {text: "Single yellow"}
    explanation: "B's yellow comes less than 1 km before the red, too late for braking. The warning is carried back to A, so that the Loco Pilot has started to slow before he reaches B."

  - id: s1-10-three-aspect-close
    type: single
    level: advanced
    source: "IRISET S-1 10.3"
    text: "Three-aspect automatic signals A, B and C follow one another, with only 700 m from B to C. C is red. What should A and B show, in that order?"
    options:
      - {text: "Double yellow; yellow"}
      - {text: "Yellow; yellow", correct: true}
      - {text: "Yellow; red"}
      - {text: "Green; yellow"}
    explanation: "With less than 1 km from the yellow to the red, A must not show green. A three-aspect signal has no double yellow, so the Caution is repeated."

  - id: s1-10-why-two-aspect-depends
    type: single
    level: intermediate
    source: "IRISET S-1 10.4"
    text: "Why does sighting distance matter much less in multiple-aspect than in two-aspect signalling?"
    options:
      - {text: "The longer overlaps make up for a signal sighted late"}
      - {text: "Braking can begin at the signal that gives the warning", correct: true}
      - {text: "Its signals are always mounted on much taller posts"}
      - {text: "Its stop signals may be passed at ON with caution"}
    explanation: "The Loco Pilot acts at a definite place, the signal at Caution, and need not see the red from far off. With an unwarned signal, everything hangs on a distant view that weather can take away."

  - id: s1-10-poor-sighting-remedies
    type: multiple
    level: intermediate
    source: "IRISET S-1 10.5"
    text: "A two-aspect stop signal cannot be seen from the required distance. Which of these are proper remedies?"
    options:
      - {text: "Providing a back light"}
      - {text: "Imposing a speed restriction", correct: true}
      - {text: "Moving it to a better site", correct: true}
      - {text: "Providing a repeating signal", correct: true}
      - {text: "Providing a calling-on signal"}
    explanation: "The Loco Pilot must either learn the aspect sooner or need less room to stop. A back light serves the cabin, and a calling-on signal serves a train that has already stopped."

  - id: s1-10-moving-signal-out
    type: single
    level: advanced
    source: "IRISET S-1 10.5"
    text: "To improve its sighting, it is proposed to move an Outer much further from the station. What is a drawback of this?"
    options:
      - {text: "Piloting trains in takes longer when it fails", correct: true}
      - {text: "It can no longer carry a Warner on its post"}
      - {text: "The Home then needs a longer signal overlap"}
      - {text: "The block overlap beyond it becomes too short"}
    explanation: "Staff have further to walk out to a train held at the failed signal, and line capacity may suffer too. The room beyond the Outer grows, so the overlap is not the difficulty."

  - id: s1-10-continuous-view
    type: single
    level: intermediate
    source: "IRISET S-1 10.2(a)"
    text: "At a two-aspect station with an Outer, from where should the Home be continuously visible, as a principle of sighting?"
    options:
      - {text: "From 200 m short of it"}
      - {text: "From the first facing points"}
      - {text: "From the Outer", correct: true}
      - {text: "From the main line Starter"}
    explanation: "Each two-aspect stop signal should be in view from the one before it: the Home from the Outer, the main line Starter from the Home, and the Advanced Starter from the Starters."

  - id: s1-10-sighting-varies
    type: single
    level: basic
    source: "IRISET S-1 10.4"
    text: "Why is sighting distance an uncertain safeguard for a stop signal?"
    options:
      - {text: "It changes with the weather and the background", correct: true}
      - {text: "It changes with the load and brake power of the train"}
      - {text: "It is measured only for the OFF aspect of the signal"}
      - {text: "It includes the overlap beyond the signal"}
    explanation: "A signal that is plain on a clear day may be lost in haze or against a cluttered background. Load and brake power change the distance that a train needs, not the distance from which the signal can be seen."

  - id: s1-10-warning-board-speed
    type: single
    level: advanced
    source: "IRISET S-1 10.5"
    text: "According to the IRISET S-1 notes, above what speed on broad gauge is a warning board used for a two-aspect first stop signal?"
    options:
      - {text: "100 km/h"}
      - {text: "72 km/h", correct: true}
      - {text: "50 km/h"}
      - {text: "48 km/h"}
    explanation: "The figures are 72 km/h on broad gauge and 48 km/h on metre gauge. The board marks on the ground the place from which the Loco Pilot should be looking for the signal."

  - id: s1-10-reaction-distance
    type: numeric
    level: intermediate
    source: "IRISET S-1 10.2(a)"
    text: "A train is running at 90 km/h, and its Loco Pilot takes 4 seconds to react to a signal. What is the reaction distance?"
    unit: m
    answers: [100]
    explanation: "A speed of 90 km/h is 25 m each second, and the train runs on at that speed until the brakes are applied."

  - id: s1-10-warner-sighting
    type: numeric
    level: advanced
    source: "IRISET S-1 10.2(a)"
    text: "A Warner is 1200 m in rear of a stop signal. The normal braking distance is 1350 m and the reaction distance 150 m. In theory, from how far at least must the Warner be sighted?"
    unit: m
    answers: [300]
    explanation: "The Loco Pilot needs 1500 m in all, of which 1200 m lies beyond the Warner. The other 300 m must come from sighting it, though good practice does not lean much on this."

  - id: s1-10-warner-spacing-floor
    type: cloze
    level: advanced
    source: "IRISET S-1 10.2(a)"
    text: "However well a Warner can be seen, good practice puts it at least the [[1]] plus the [[2]] from the next stop signal."
    gaps:
      - {type: single, options: [{text: emergency braking distance, correct: true}, {text: length of the longest train}, {text: prescribed visibility distance}]}
      - {type: single, options: [{text: signal overlap}, {text: reaction distance, correct: true}, {text: block overlap}]}
    explanation: "A Loco Pilot who sees the Warner only as he reaches it, in fog for example, can then still stop in time with an emergency application."

  - id: s1-10-visibility-check
    type: multiple
    level: intermediate
    source: "IRISET S-1 10.6(b); IRSEM 7.1.11"
    text: "A sighting check at a multiple-aspect station finds these continuous visibilities. Which signals fall short of the minimum?"
    options:
      - {text: "Home: 300 m"}
      - {text: "Inner Distant: 250 m"}
      - {text: "Distant: 350 m", correct: true}
      - {text: "Main line Starter: 180 m", correct: true}
      - {text: "Advanced Starter: 220 m"}
    explanation: "The Distant, which nothing pre-warns, needs 400 m. The Inner Distant and all the stop signals are pre-warned and need 200 m."
