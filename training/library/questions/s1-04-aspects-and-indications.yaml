format: 1
topic: aspects-and-indications
title: "Fixed signals, aspects and indications"
questions:
  - id: s1-04-double-yellow-indication
    type: single
    level: basic
    source: "IRISET S-1 4.17"
    text: "A colour light signal shows two yellow lights, one above the other. What does it tell the Loco Pilot?"
    options:
      - {text: "Proceed, and be prepared to stop at the next stop signal"}
      - {text: "Proceed at normal speed, as every signal ahead is OFF"}
      - {text: "Proceed, and be prepared to pass the next signal at restricted speed", correct: true}
      - {text: "Stop, then draw ahead ready to stop short of any obstruction"}
    explanation: "Double yellow is the Attention aspect: the next signal is OFF, but speed must be under control there, for a turnout or a stop beyond it. Being prepared to stop at the next stop signal is the meaning of a single yellow."

  - id: s1-04-warner-off
    type: single
    level: intermediate
    source: "IRISET S-1 4.7"
    text: "At a station with two-aspect signals, a Loco Pilot finds the Warner OFF. What does he learn from it?"
    options:
      - {text: "He is to be received and stopped on the main line"}
      - {text: "The first stop signal is OFF, but the rest may be ON"}
      - {text: "He is signalled to run through on the main line", correct: true}
      - {text: "He is signalled to run through on a loop line"}
    explanation: "The Warner can be taken OFF only for the line of highest speed, and only after all the stop signals ahead for that line, including the last, are OFF. It stays ON for any loop movement."

  - id: s1-04-outer-distant-aspects
    type: multiple
    level: intermediate
    source: "IRISET S-1 4.17; IRSEM 7.1.12"
    text: "In double distant territory, which aspects can the Distant (the first of the two that a train meets) display?"
    options:
      - {text: "Attention", correct: true}
      - {text: "Proceed", correct: true}
      - {text: "Stop"}
      - {text: "Caution"}
    explanation: "This signal shows only double yellow or green, and double yellow is its ON aspect. The single yellow Caution is given by the Inner Distant."

  - id: s1-04-passing-at-on
    type: single
    level: basic
    source: "IRISET S-1 4.15"
    text: "Which of these signals may a Loco Pilot pass at ON without stopping and without any special authority?"
    options:
      - {text: "Outer with a Warner below it"}
      - {text: "Warner on a post by itself", correct: true}
      - {text: "Intermediate Block Home"}
      - {text: "Routing Home"}
    explanation: "A Warner on its own post is a permissive signal, as is a Distant: at ON it only warns. The others are stop signals, which are absolute."

  - id: s1-04-colour-light-advantages
    type: multiple
    level: basic
    source: "IRISET S-1 4.17"
    text: "Which of these are advantages of colour light signals over semaphore signals?"
    options:
      - {text: "They do away with the need for overlaps"}
      - {text: "There is no mechanical transmission to wear", correct: true}
      - {text: "The aspects are the same by day and by night", correct: true}
      - {text: "One signal can give four aspects", correct: true}
      - {text: "They work without an electric supply"}
    explanation: "Colour light signals look the same at all hours, have no moving parts and can show four aspects. They do depend on electric power, and overlaps are still required."

  - id: s1-04-semaphore-distant-arm
    type: single
    level: basic
    source: "IRISET S-1 4.12(b)"
    text: "By day, how does the front of an upper quadrant semaphore Distant arm look?"
    options:
      - {text: "Square-ended, red with a white bar"}
      - {text: "Fishtailed, red with a white bar"}
      - {text: "Square-ended, yellow with a black bar"}
      - {text: "Fishtailed, yellow with a black bar", correct: true}
    explanation: "The fishtail shows that it is not a stop signal, and the yellow matches its light at ON. A red fishtailed arm is a Warner, and a yellow square-ended arm is a repeating signal."
