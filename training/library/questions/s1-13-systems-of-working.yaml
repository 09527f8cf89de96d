format: 1
topic: systems-of-working
title: "Systems of working"
questions:
  - id: s1-13-systems-in-general-use
    type: multiple
    level: basic
    source: "IRISET S-1 13.3"
    text: "Which systems of working may be used without the special permission of the Railway Board?"
    options:
      - {text: "Automatic Block System", correct: true}
      - {text: "Train-staff and Ticket System"}
      - {text: "Pilot Guard System"}
      - {text: "Absolute Block System", correct: true}
      - {text: "Following Trains System"}
    explanation: "Six systems are recognised, but only Absolute Block and Automatic Block are for general use. Any of the other four has to be specially permitted by the Railway Board."

  - id: s1-13-before-next-line-clear
    type: multiple
    level: intermediate
    source: "IRISET S-1 13.4(h)"
    text: "A train has entered a class B station under the Absolute Block System. Which of these must the Station Master make sure of before giving Line Clear for a following train?"
    options:
      - {text: "The Home has been taken OFF for the following train"}
      - {text: "The first train has arrived complete", correct: true}
      - {text: "The reception signals are back at ON behind the first train", correct: true}
      - {text: "The first train has left for the next station"}
    explanation: "A vehicle left behind would obstruct the block section, and a signal left OFF would let the next train in behind the first. The line must also be clear for the adequate distance beyond the first stop signal, but the first train may still be standing in the station."

  - id: s1-13-four-aspect-green
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.1(b)"
    text: "In four-aspect automatic signalling on a double line, what is the least that must be clear ahead for a signal to show green?"
    options:
      - {text: "Four signalling sections and an overlap"}
      - {text: "Two signalling sections and an overlap"}
      - {text: "One signalling section and an overlap"}
      - {text: "Three signalling sections and an overlap", correct: true}
    explanation: "One clear section and an overlap give yellow, two give double yellow and three give green. Two are enough for green only in three-aspect signalling."

  - id: s1-13-automatic-signal-at-on
    type: single
    level: basic
    source: "IRISET S-1 13.5.2"
    text: "At night on a double line, a Loco Pilot stops at an automatic stop signal at ON. How long must he wait before passing it with great caution, if it stays at ON?"
    options:
      - {text: "2 minutes", correct: true}
      - {text: "3 minutes"}
      - {text: "1 minute"}
      - {text: "5 minutes"}
    explanation: "The wait is one minute by day and two by night. He then whistles, exchanges signals with the Guard and goes on ready to stop short of any obstruction. GR 9.02 limits him to 10 km/h if the view is not clear; the limit of 15 km/h with a clear view comes from the Subsidiary Rules."

  - id: s1-13-semi-automatic-marker-dark
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.1(k)"
    text: "A semi-automatic stop signal that protects only points is at ON, and its A marker is not lit. How must the Loco Pilot treat it?"
    options:
      - {text: "As a permissive signal, to be passed at caution without stopping"}
      - {text: "As an automatic stop signal, to be passed after the usual wait"}
      - {text: "As a manual stop signal, not to be passed without authority", correct: true}
      - {text: "As a signal not in use, to be passed at normal speed"}
    explanation: "The A marker is lit only while the signal is working automatically. With the marker dark it is a manual stop signal, and the Loco Pilot cannot pass it at ON on his own responsibility."

  - id: s1-13-single-line-automatic-distance
    type: single
    level: advanced
    source: "IRISET S-1 13.5.6"
    text: "On a single line worked under the Automatic Block System, Line Clear is needed to establish the direction of traffic. How far at least beyond the first stop signal of the station giving it must the line normally be clear?"
    options:
      - {text: "120 m"}
      - {text: "180 m", correct: true}
      - {text: "400 m"}
      - {text: "300 m"}
    explanation: "On a single line the adequate distance for Line Clear is 180 m, unless approved special instructions direct otherwise. The figure of 120 m belongs to automatic signals on a double line."
