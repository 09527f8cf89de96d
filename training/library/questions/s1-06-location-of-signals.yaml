format: 1
topic: location-of-signals
title: "Location of signals"
questions:
  - id: s1-06-distant-position
    type: single
    level: basic
    source: "IRISET S-1 6.3(a); IRSEM 7.1.13(a)"
    text: "In single distant territory, what is the least distance at which the Distant may stand in rear of the first stop signal?"
    options:
      - {text: "1.2 km"}
      - {text: "1 km", correct: true}
      - {text: "1.4 km"}
      - {text: "400 m"}
    explanation: "The Distant must give a train room to brake for the first stop signal, and the distance may not be less than 1 km. It is increased where braking needs more."

  - id: s1-06-separate-warner-position
    type: single
    level: intermediate
    source: "IRISET S-1 6.2(a)"
    text: "In two-aspect signalling, a Warner is placed on a post by itself. Without approved special instructions, how far at least must it be in rear of the first stop signal?"
    options:
      - {text: "1200 m", correct: true}
      - {text: "1400 m"}
      - {text: "1000 m"}
      - {text: "580 m"}
    explanation: "A Warner on its own post stands at least 1200 m in rear of the first stop signal or gate stop signal. That is further out than the minimum for a Distant, with which it is often confused."

  - id: s1-06-single-line-home-position
    type: single
    level: advanced
    source: "IRISET S-1 6.3(b)"
    text: "A single line station with multiple-aspect signals is to allow shunting in the face of an approaching train. How far at least must the Home be in rear of the first facing points?"
    options:
      - {text: "400 m"}
      - {text: "180 m"}
      - {text: "580 m"}
      - {text: "300 m", correct: true}
    explanation: "There must be room for a block overlap from the Home to the opposing Advanced Starter or Shunting Limit Board, and for a signal overlap from there to the points. The two add up to 300 m; 580 m is the corresponding sum in two-aspect signalling."

  - id: s1-06-advanced-starter-position
    type: single
    level: intermediate
    source: "IRISET S-1 6.3(f); IRSEM 7.1.14(e)"
    text: "From where is the minimum distance to a multiple-aspect Advanced Starter normally reckoned?"
    options:
      - {text: "The Starter on single line; the outermost points on double line"}
      - {text: "The outermost points on both single line and double line"}
      - {text: "The Starter on both single line and double line"}
      - {text: "The outermost points on single line; the Starter on double line", correct: true}
    explanation: "The minimum of 120 m runs from the outermost points on a single line and from the Starter on a double line. In either case the signal normally stands outside all connections on its line."

  - id: s1-06-side-of-line
    type: single
    level: basic
    source: "IRISET S-1 6.1; IRSEM 7.1.5"
    text: "As seen from an approaching train, where does a signal normally stand in relation to the line to which it applies?"
    options:
      - {text: "On the outer side of any curve"}
      - {text: "On the left of the line, or above it", correct: true}
      - {text: "On the same side as the platform"}
      - {text: "On the right of the line, or above it"}
    explanation: "A uniform position lets the Loco Pilot pick out his own signal from those of other lines. Placing one on the right needs special instructions and an arrow pointing to its line."

  - id: s1-06-colour-light-distant-marker
    type: single
    level: basic
    source: "IRISET S-1 6.5, 7.12(b); IRSEM 7.1.13"
    text: "A colour light Distant stands on a post by itself. Which marker distinguishes it from a stop signal?"
    options:
      - {text: "A black R on a white disc"}
      - {text: "A black P on a white disc", correct: true}
      - {text: "A black D on a white disc"}
      - {text: "A black G on a yellow disc"}
    explanation: "Colour light signals have no arm to show what kind they are, so the P marker identifies a permissive signal. A Distant combined with a stop signal does not carry it."
