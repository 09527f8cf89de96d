format: 1
topic: overlaps
title: "Overlaps"
questions:
  - id: s1-08-signal-overlap
    type: single
    level: basic
    source: "IRISET S-1 8.1"
    text: "What is the normal minimum signal overlap at a station with multiple-aspect colour light signals?"
    options:
      - {text: "180 m"}
      - {text: "400 m"}
      - {text: "300 m"}
      - {text: "120 m", correct: true}
    explanation: "With multiple-aspect signals the signal overlap is 120 m. It can be shorter than in two-aspect signalling because the signal in rear has already told the Loco Pilot to be ready to stop."

  - id: s1-08-two-aspect-overlaps
    type: single
    level: basic
    source: "IRISET S-1 8.1"
    text: "What are the normal minimum block overlap and signal overlap, in that order, in two-aspect lower quadrant signalling?"
    options:
      - {text: "400 m and 180 m", correct: true}
      - {text: "400 m and 120 m"}
      - {text: "580 m and 180 m"}
      - {text: "180 m and 400 m"}
    explanation: "Two-aspect signalling needs a block overlap of 400 m and a signal overlap of 180 m. The figure of 580 m is their sum."

  - id: s1-08-block-overlap
    type: single
    level: intermediate
    source: "IRISET S-1 8.1"
    text: "The Station Master of a class B station with multiple-aspect signals is asked for Line Clear. How far at least beyond his first stop signal must the line normally be clear?"
    options:
      - {text: "300 m"}
      - {text: "180 m", correct: true}
      - {text: "400 m"}
      - {text: "120 m"}
    explanation: "This length is the block overlap, which is 180 m with multiple-aspect signals. It gives a margin if the approaching train overruns the first stop signal at ON."

  - id: s1-08-where-signal-overlap-lies
    type: single
    level: intermediate
    source: "IRISET S-1 8.1"
    text: "On a double line, the Home is to be taken OFF for an approaching train without first stopping it. Where does the signal overlap for this movement lie?"
    options:
      - {text: "Beyond the Starter of the reception line", correct: true}
      - {text: "Between the Distant and the Home"}
      - {text: "Between the Home and the first facing points"}
      - {text: "Just in rear of the Starter of the reception line"}
    explanation: "A signal overlap lies beyond the next stop signal, the one at which the train may have to halt. For the Home that is the Starter, so a slight overrun there still finds clear track."

  - id: s1-08-why-overlaps-differ
    type: multiple
    level: advanced
    source: "IRISET S-1 8.2"
    text: "Why can multiple-aspect signalling use shorter overlaps than two-aspect signalling without loss of safety?"
    options:
      - {text: "Safety depends less on sighting a signal from far off", correct: true}
      - {text: "Its signals apply the brakes if they are passed at ON"}
      - {text: "Each stop signal is pre-warned by the signal in rear", correct: true}
      - {text: "Trains run at lower speeds on such sections"}
    explanation: "A Loco Pilot who has been warned approaches a red signal with his speed already under control, however late he sights it. The shorter overlap then adds capacity without reducing the margin of safety."

  - id: s1-08-basis-of-overlap-lengths
    type: single
    level: intermediate
    source: "IRISET S-1 8.1"
    text: "On what are the standard overlap lengths of two-aspect signalling based?"
    options:
      - {text: "The emergency braking distance of the fastest train"}
      - {text: "The length of the longest train on the section"}
      - {text: "Practical experience of train working", correct: true}
      - {text: "The permitted speed and gradient at each station"}
    explanation: "They are fixed lengths chosen from experience, and do not vary with speed, gauge or gradient. An overlap is a margin for misjudgement, not a braking distance."

  - id: s1-08-purpose
    type: single
    level: basic
    source: "IRISET S-1 8.1, 13.4(e)"
    text: "Against which of these does an overlap give protection?"
    options:
      - {text: "A train sliding a little way past a stop signal at ON", correct: true}
      - {text: "A train passing a stop signal at ON at full speed"}
      - {text: "A train rolling backwards after stopping at a signal"}
      - {text: "A wagon escaping from a siding onto the running line"}
    explanation: "An overlap is a short margin of clear track for a misjudged stop. It is far less than a braking distance, so it cannot contain a train that ignores the signal altogether."

  - id: s1-08-block-overlap-comparison
    type: true-false
    level: basic
    source: "IRISET S-1 8.1"
    text: "The block overlap is longer in multiple-aspect signalling than in two-aspect lower quadrant signalling."
    answer: false
    explanation: "It is shorter: 180 m against 400 m. Overlaps come down as the number of aspects goes up, because the Loco Pilot is better warned."

  - id: s1-08-class-c
    type: single
    level: advanced
    source: "IRISET S-1 8.1, 14.1(c); IRSEM 7.1.10"
    text: "The signals of a class C station are converted from two-aspect to multiple-aspect. What happens to the distance that a train must have passed beyond the Home before Line Clear is given for the next?"
    options:
      - {text: "It falls from 180 m to 120 m"}
      - {text: "It stays at 400 m", correct: true}
      - {text: "It falls from 400 m to 180 m"}
      - {text: "It stays at 180 m"}
    explanation: "Class C is the exception to the shorter multiple-aspect overlaps. Whatever the signalling, the train must be 400 m past the Home and continuing its journey."

  - id: s1-08-automatic-double-line
    type: single
    level: intermediate
    source: "IRISET S-1 8.1"
    text: "Which overlaps apply between automatic stop signals on a double line?"
    options:
      - {text: "A signal overlap of 120 m, and a block overlap of 180 m"}
      - {text: "A block overlap of 180 m, and no signal overlap"}
      - {text: "A signal overlap of 120 m, and no block overlap", correct: true}
      - {text: "A signal overlap of 180 m, and no block overlap"}
    explanation: "No Line Clear is given between automatic signals, so there is no block overlap. Each signal needs the line clear to the next one and 120 m beyond."

  - id: s1-08-wagon-in-overlap
    type: single
    level: intermediate
    source: "IRSEM 7.1.9; IRISET S-1 8.1"
    text: "On a double line with multiple-aspect signals, the main line is clear up to its Starter, but a wagon stands 80 m beyond that Starter. What does GR 3.40 allow for an approaching train?"
    options:
      - {text: "The Home may be taken OFF only after the train has stopped at it", correct: true}
      - {text: "The Home may be taken OFF at once, provided that it shows only yellow"}
      - {text: "The Home may not be taken OFF, even after the train has stopped at it"}
      - {text: "The Home may be taken OFF at once, as the line is clear to the Starter"}
    explanation: "The wagon is inside the 120 m overlap, so the train cannot be received on the run. Once it has stopped outside the Home, the rule asks only for a clear line up to the Starter, though the interlocking may demand more."

  - id: s1-08-substitutes
    type: multiple
    level: advanced
    source: "IRISET S-1 8.1; IRSEM 7.1.9"
    text: "Under GR 3.40, which of these may stand in for the adequate distance needed to take OFF a Home signal?"
    options:
      - {text: "A warning board in rear of the Home"}
      - {text: "A derailing switch, under approved special instructions", correct: true}
      - {text: "A sand hump of approved design", correct: true}
      - {text: "A derailing switch, on the Station Master's own authority"}
      - {text: "A track circuit on the reception line"}
    explanation: "A substitute has to keep an overrunning train from fouling other lines. A sand hump is accepted as it is, but a derailing switch does this by derailing the train, and needs the Commissioner's approval."

  - id: s1-08-single-line-reckoning
    type: single
    level: intermediate
    source: "IRISET S-1 8.1; IRSEM 7.1.9"
    text: "On a single line, a Home is to be taken OFF without stopping the train outside. Unless it is reckoned from the place where the train is to stop, from where does GR 3.40 reckon the adequate distance?"
    options:
      - {text: "The Advanced Starter"}
      - {text: "The first facing points"}
      - {text: "The trailing points", correct: true}
      - {text: "The Home signal"}
    explanation: "The margin has to lie beyond the end of the reception line, which on a single line is taken as the trailing points at the far end. On a double line it is reckoned from the Starter."

  - id: s1-08-block-overlap-belongs
    type: single
    level: advanced
    source: "IRISET S-1 8.1"
    text: "The block overlap lies beyond a station's first stop signal. For which signal does it serve as the overlap?"
    options:
      - {text: "The main line Starter of the same station"}
      - {text: "The Home signal of the station in advance"}
      - {text: "The last stop signal of the station in rear", correct: true}
      - {text: "The Distant signal of the same station"}
    explanation: "A signal's overlap lies beyond the next stop signal. For a last stop signal, the next one is the first stop signal of the station ahead, which is why this length is proved before Line Clear is given."

  - id: s1-08-modified-lower-quadrant
    type: single
    level: advanced
    source: "IRISET S-1 8.1, 8.2"
    text: "Modified lower quadrant signalling uses lower quadrant arms. Why is its block overlap only 180 m?"
    options:
      - {text: "A sand hump is provided beyond every Starter"}
      - {text: "Every train is limited to 15 km/h on the approach"}
      - {text: "An Outer stops the train well short of the Home"}
      - {text: "A Distant shows Caution whenever the Home is ON", correct: true}
    explanation: "What earns the shorter overlap is a dependable warning of the first stop signal, not the quadrant in which the arm moves. This system has a Distant and no Outer."

  - id: s1-08-separate-warner-overlap
    type: single
    level: advanced
    source: "IRISET S-1 8.2"
    text: "Why is the 400 m block overlap kept at a two-aspect station even when it has a separate Warner worked by single wire?"
    options:
      - {text: "The Warner might be OFF when it should be ON", correct: true}
      - {text: "The Warner applies only to passenger trains"}
      - {text: "The Warner stands too near the first stop signal"}
      - {text: "The Warner cannot be seen from braking distance"}
    explanation: "A shorter overlap is safe only if the warning can be fully trusted. With single wire working, a false OFF cannot be ruled out, and the train would then come up to the stop signal at full speed."

  - id: s1-08-adequate-distance
    type: true-false
    level: intermediate
    source: "IRISET S-1 8.1"
    text: "The length that signal engineers call an overlap is called an \"adequate distance\" in the General Rules."
    answer: true
    explanation: "The General Rules use that one phrase for both the block overlap and the signal overlap. It is also used for braking distance, so the context must be watched."

  - id: s1-08-overlap-explained
    type: written
    level: intermediate
    source: "IRISET S-1 8.1, 8.2"
    text: "What is an overlap, what is it for, and why can it be shorter where signals have more aspects?"
    points:
      - text: It is a length of track beyond a stop signal that is kept clear.
        phrases: [beyond|advance|ahead|past|after signal clear|free|vacant|empty, beyond|ahead signal not occupied, distance|length|track|portion beyond|advance|ahead stop signal]
      - text: It is a margin in case a train overruns the signal.
        phrases: [overrun|overruns|overshoot|overshoots|SPAD, fails stop, not able stop, passes|slides|skids red|danger, prevents|avoids collision|accident, safety margin, misjudges|misjudgement]
      - text: With more aspects the Loco Pilot is warned, and approaches under control.
        phrases: [warned|warning|prewarned|prewarning, speed controlled|regulated|reduced, advance|prior information|indication, knows aspect|signal advance|beforehand|earlier]
    model_answer: An overlap is the length beyond a stop signal that must be clear before the signal in rear is taken OFF. It is a margin in case a train overruns. With more aspects each signal is pre-warned, so the train approaches under control and a shorter margin is enough.
    explanation: "The overlap covers errors in stopping. The better the Loco Pilot is warned, the smaller those errors are, so overlap length depends on the number of aspects."

  - id: s1-08-sums
    type: match
    level: intermediate
    source: "IRISET S-1 8.1, 8.2"
    text: "Match each overlap, or sum of overlaps, to its minimum length."
    pairs:
      - {prompt: "Two-aspect: signal overlap", answer: 180 m}
      - {prompt: "Two-aspect: block overlap plus signal overlap", answer: 580 m}
      - {prompt: "Upper quadrant: block overlap plus signal overlap", answer: 300 m}
      - {prompt: "Modified lower quadrant: signal overlap", answer: 120 m}
    distractors: [400 m, 520 m]
    explanation: "The block and signal overlaps are 400 m and 180 m in two-aspect signalling. They are 180 m and 120 m in upper quadrant, multiple-aspect colour light and modified lower quadrant signalling."

  - id: s1-08-clear-length
    type: numeric
    level: intermediate
    source: "IRISET S-1 8.1"
    text: "On a double line with multiple-aspect signals, the main line Starter is 950 m beyond the Home. What length of line, measured from the Home, must be clear to receive a train there without stopping it outside?"
    unit: m
    answers: [1070]
    explanation: "The line must be clear to the next stop signal and for the signal overlap beyond it: 950 m plus 120 m. The block overlap lies within this length and is not added."

  - id: s1-08-saving-on-conversion
    type: numeric
    level: advanced
    source: "IRISET S-1 8.1, 6.2(b), 6.3(b)"
    text: "On a single line, the first stop signal stands a block overlap plus a signal overlap from the outermost points. A station is converted from two-aspect to multiple-aspect signals. How much nearer to the points can its first stop signal be?"
    unit: m
    answers: [280]
    explanation: "The sum falls from 580 m to 300 m. A train held outside then has less far to run in, which makes crossings quicker."

  - id: s1-08-which-overlap
    type: cloze
    level: basic
    source: "IRISET S-1 8.1"
    text: "The length that must be clear beyond the first stop signal before Line Clear is given is the [[1]] overlap. The length that must be clear beyond the Starter before the Home is taken OFF is the [[2]] overlap."
    gaps:
      - {type: short, answers: [block, block overlap]}
      - {type: short, answers: [signal, signal overlap]}
    explanation: "The block overlap protects a train coming out of the block section. The signal overlap protects one being signalled from one stop signal to the next."

  - id: s1-08-two-aspect-colour-light
    type: numeric
    level: advanced
    source: "IRISET S-1 8.1; IRSEM 7.1.8"
    text: "The two-aspect semaphores of a class B station are replaced by two-aspect colour light signals. What is its minimum block overlap now?"
    unit: m
    answers: [400]
    explanation: "It is unchanged. The shorter overlap is earned by pre-warning with more aspects, not by changing arms for lamps."
