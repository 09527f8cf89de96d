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
