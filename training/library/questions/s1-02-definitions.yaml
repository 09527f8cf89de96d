format: 1
topic: definitions
title: "Definitions"
questions:
  - id: s1-02-approved-special-instructions
    type: single
    level: basic
    source: "IRISET S-1 2.4"
    text: "A rule permits an arrangement only under \"approved special instructions\". Who must approve or prescribe those instructions?"
    options:
      - {text: "The Divisional Railway Manager"}
      - {text: "The authorised officer of the railway"}
      - {text: "The Commissioner of Railway Safety", correct: true}
      - {text: "The Chief Signal and Telecom Engineer"}
    explanation: "The word \"approved\" brings in the Commissioner of Railway Safety. Plain special instructions are issued by the authorised officer."

  - id: s1-02-message-before-obstructing
    type: single
    level: intermediate
    source: "IRISET S-1 2.8"
    text: "On a double line, a Station Master has to shunt into the block section in rear. What is his message to the station in rear, saying that the section is to be obstructed, called?"
    options:
      - {text: "Block back", correct: true}
      - {text: "Line Clear"}
      - {text: "Block forward"}
      - {text: "Obstruction danger"}
    explanation: "Block back tells the station in rear that the block section is, or is about to be, obstructed. On a double line, block forward is the matching message for the section in advance."

  - id: s1-02-facing-points
    type: single
    level: basic
    source: "IRISET S-1 2.20"
    text: "What makes a set of points facing points for a particular train?"
    options:
      - {text: "They are the first points it meets at the station"}
      - {text: "Working them can divert it from the line it is on", correct: true}
      - {text: "They lie in the normal position when it approaches"}
      - {text: "They join its line to another converging from behind"}
    explanation: "Facing and trailing depend on the direction of the movement, not on where the points are or how they lie. The same points are facing for one direction and trailing for the other."

  - id: s1-02-station-limits
    type: single
    level: basic
    source: "IRISET S-1 2.51"
    text: "Unless special instructions specify otherwise, between which places do station limits extend?"
    options:
      - {text: "The Starters at the two ends of the station"}
      - {text: "The outermost facing points at each end"}
      - {text: "The fouling marks of the main line"}
      - {text: "The outermost signals of the station", correct: true}
    explanation: "Station limits are the portion of railway under the Station Master's control, and they reach to the station's outermost signals. They therefore take in much more than the yard between the points."

  - id: s1-02-off-aspects
    type: multiple
    level: basic
    source: "IRISET S-1 2.68"
    text: "On a four-aspect colour light stop signal, which of these count as OFF aspects?"
    options:
      - {text: "Red"}
      - {text: "Green", correct: true}
      - {text: "Double yellow", correct: true}
      - {text: "Yellow", correct: true}
    explanation: "ON is a signal's most restrictive aspect, which on a stop signal is red. Every other aspect is OFF, even when it calls for caution."

  - id: s1-02-subsidiary-rule
    type: true-false
    level: intermediate
    source: "IRISET S-1 2.54"
    text: "A zonal railway may issue a Subsidiary Rule that is at variance with a General Rule, where local conditions call for it."
    answer: false
    explanation: "A Subsidiary Rule is a special instruction that serves the General Rule it belongs to. It may add detail, but it may never be at variance with any General Rule."
