format: 1
topic: irsem-7-signals-and-boards
title: "IRSEM: Signals and boards"
questions:
  - id: irsem-7-subsidiary-lamp-size
    type: true-false
    level: intermediate
    source: "IRSEM 7.1.5(d)"
    text: "A calling-on light should be made brighter than the main signal above it, to make up for its smaller size."
    answer: false
    explanation: "A subsidiary light must be smaller and no brighter than the main one. Otherwise a calling-on yellow could be read from a distance as Caution."

  - id: irsem-7-combined-distant-and-last-stop
    type: single
    level: advanced
    source: "IRSEM 7.1.12(a), note"
    text: "An Advanced Starter is combined with the Distant of the next station. That station's Home is OFF, but Line Clear has not been obtained for the train waiting to leave. What does the combined signal show?"
    options:
      - {text: "Double yellow"}
      - {text: "Green"}
      - {text: "Yellow"}
      - {text: "Red", correct: true}
    explanation: "Its duty as a last stop signal comes first, so it stays at Stop until Line Clear is obtained. Only then does it act as a Distant and reflect the Home ahead."

  - id: irsem-7-repeating-warning-back
    type: numeric
    level: advanced
    source: "IRSEM 7.1.15(b), (c)"
    text: "On a main line, four-aspect signals stand 400 m apart, and the adequate distance for warning is the minimum of 1 km. One signal is at Stop. How many signals in rear of it must show Caution or Attention?"
    answers: [3]
    explanation: "The warning is repeated back until the first restrictive aspect is at least 1 km from the red. Two signals give only 800 m, and three give 1,200 m."

  - id: irsem-7-metro-caution-distance
    type: single
    level: advanced
    source: "IRSEM 7.1.15(e)"
    text: "On a Metro line, what normally sets the least distance from a signal showing Caution to the next signal?"
    options:
      - {text: "The length of its longest train plus an overlap"}
      - {text: "The fixed figure of 1 km that is used on main lines"}
      - {text: "The distance from which the next signal can be seen"}
      - {text: "The longest emergency braking distance of its trains", correct: true}
    explanation: "A fixed kilometre would waste capacity where trains brake well. The manual uses the emergency braking distance at the highest permitted speed on the ruling gradient."

  - id: irsem-7-home-on-falling-gradient
    type: single
    level: advanced
    source: "IRSEM 7.1.14(a), note"
    text: "A double line station with multiple-aspect signals has an emergency crossover across its main lines. The line falls continuously towards it at 1 in 200 from the Distant to the Home. To what distance from the outermost facing points does the manual let the Home be set back because of the gradient?"
    options:
      - {text: "300 m", correct: true}
      - {text: "580 m"}
      - {text: "240 m"}
      - {text: "400 m"}
    explanation: "On a continuous fall steeper than 1 in 260 an overrun is more likely, so the Home may be set back by a block overlap plus a signal overlap: 180 + 120 m."

  - id: irsem-7-siting-ib-signal
    type: single
    level: intermediate
    source: "IRSEM 7.1.14(g)"
    text: "A block section 14 km long is to be given an Intermediate Block signal. Other things being equal, about how far from the station in rear should it stand?"
    options:
      - {text: "13 km"}
      - {text: "2 km"}
      - {text: "10 km"}
      - {text: "7 km", correct: true}
    explanation: "The signal should split the section into nearly equal halves. The longer part would otherwise still hold up following trains."

  - id: irsem-7-automatic-signal-spacing
    type: numeric
    level: basic
    source: "IRSEM 7.1.14(h)"
    text: "Unless headway or other needs dictate otherwise, how far apart are automatic block signals normally placed?"
    unit: km
    answers: [1]
    explanation: "One kilometre is also the least warning distance from Caution to Stop, so at this spacing each signal can give the warning for the next."

  - id: irsem-7-calling-on-proves
    type: multiple
    level: advanced
    source: "IRSEM 7.1.18(e)"
    text: "Which of these must be true before a calling-on signal below a Home can come OFF?"
    options:
      - {text: "The points in the overlap are locked and detected"}
      - {text: "The points in the route are locked and detected", correct: true}
      - {text: "The track circuit of the reception line is clear"}
      - {text: "The Home above it is at ON", correct: true}
      - {text: "The interlocked gates in the route are closed and locked", correct: true}
    explanation: "The train starts from rest and is ready to stop short, so it needs no overlap, and the line may be occupied. It still needs a safe path over the points and crossings."

  - id: irsem-7-calling-on-delay
    type: cloze
    level: intermediate
    source: "IRSEM 7.1.18(e)(v)"
    text: "Under the manual of 2021, to prove that a train has stopped, a calling-on signal below a Home has a track circuit [[1]] m long and a time delay of [[2]] seconds."
    gaps:
      - type: single
        options:
          - {text: "180"}
          - {text: "120"}
          - {text: "65", correct: true}
          - {text: "26"}
      - type: single
        options:
          - {text: "30"}
          - {text: "120"}
          - {text: "60", correct: true}
          - {text: "240"}
    explanation: "The track circuit is five rail lengths. A train that is still on so short a track after a minute must have come to a stand."

  - id: irsem-7-calling-on-below-starter
    type: true-false
    level: advanced
    source: "IRSEM 7.1.18(e)(v)"
    text: "Under the manual of 2021, a calling-on signal below a Starter may be taken OFF without any time delay."
    answer: true
    explanation: "The timer is required only for reception signals. For departures, the Station Working Rules make the operating staff responsible for seeing that the train has stopped."

  - id: irsem-7-shunt-signal-proves
    type: single
    level: intermediate
    source: "IRSEM 7.1.19(a)"
    text: "Which of these does NOT keep a shunt signal at ON?"
    options:
      - {text: "Wagons standing on the berthing track to which it leads", correct: true}
      - {text: "An open interlocked gate in its route"}
      - {text: "A vehicle standing on a point track circuit in its route"}
      - {text: "Loss of detection at points in its route"}
    explanation: "Shunting often means going on to an occupied line to attach vehicles, so the berthing track is not proved. The points, gates and other tracks on the way are."

  - id: irsem-7-order-on-post
    type: order
    level: basic
    source: "IRSEM 7.1.19(c)"
    text: "One post carries three signals. Put them in order from the top downwards."
    items:
      - "The Starter"
      - "The calling-on signal"
      - "The shunt signal"
    explanation: "The running signal is highest and the shunt signal lowest. Only one of the three can be OFF at a time."

  - id: irsem-7-signals-too-close-for-board
    type: single
    level: advanced
    source: "IRSEM 7.2.3"
    text: "A gate signal and the Home beyond it are too close together for the Home to have its own warning board between them. What does the manual require?"
    options:
      - {text: "Every train is stopped at the gate signal"}
      - {text: "The Home is controlled by the gate signal, and is given a G marker"}
      - {text: "A second board is placed midway between the two signals"}
      - {text: "The gate signal is controlled by the Home, or the two are combined", correct: true}
    explanation: "A train that passes the first signal at speed must not then find the second at ON. Making the one in rear depend on the one ahead carries the warning back."

  - id: irsem-7-token-territory-board
    type: single
    level: intermediate
    source: "IRSEM 7.3.3"
    text: "Trains from a double line reach a station beyond which the single line is worked with tokens. Where is the board \"Entering Token Territory\" fixed?"
    options:
      - {text: "At that station's last stop signal"}
      - {text: "At the last stop signal of the station in rear"}
      - {text: "At that station's first stop signal", correct: true}
      - {text: "At that station's Distant signal"}
    explanation: "Boards announcing a change of block working stand at the first stop signal. The Loco Pilot is reminded as he enters the station that he must not leave it without a token."

  - id: irsem-7-ib-signal-protecting-gate
    type: single
    level: advanced
    source: "IRSEM 7.3.7(b)"
    text: "An Intermediate Block signal also protects a level crossing. How is a Loco Pilot who has to pass it at ON reminded of the gate?"
    options:
      - {text: "By a flashing yellow light on the post"}
      - {text: "By a board at the foot of the signal", correct: true}
      - {text: "By an illuminated AG marker on the post"}
      - {text: "By a G marker in place of the IB marker"}
    explanation: "The signal keeps its IB marker, because the IB rules govern passing it. A board at its foot tells him to look out for the gate, which may then be open."

  - id: irsem-7-attention-on-home
    type: single
    level: advanced
    source: "IRSEM 7.8.9, Table 3, note 2(vi)"
    text: "A loop is relaid so that trains may run through it at 50 km/h. Which aspect must the Home now be able to show for that route?"
    options:
      - {text: "Proceed"}
      - {text: "Attention", correct: true}
      - {text: "Flashing Caution"}
      - {text: "Calling-on"}
    explanation: "Where trains run through a loop at more than 30 km/h, the Home must have the Attention aspect. A single yellow would make the Loco Pilot prepare to stop at the loop Starter."

  - id: irsem-7-phantom-indication
    type: single
    level: intermediate
    source: "IRSEM 7.1.2"
    text: "The manual requires signals to be free from phantom indications. Which of these is one?"
    options:
      - {text: "A signal goes back to red when a track circuit fails"}
      - {text: "A red lamp fails, and the signal shows nothing at all"}
      - {text: "Low sunlight makes an unlit green unit appear to be lit", correct: true}
      - {text: "The panel shows red while the signal itself shows yellow"}
    explanation: "A phantom is an aspect that seems to be displayed when it is not, usually through reflected outside light. It is dangerous because the interlocking knows nothing of it."

  - id: irsem-7-warning-of-divergence
    type: single
    level: advanced
    source: "IRSEM 7.1.15(d)"
    text: "A junction signal is OFF for a slow diverging line. The signal in rear of it is too close for a train at full speed to slow down between them. What does the manual require?"
    options:
      - {text: "The junction signal stays at Stop until the train has halted"}
      - {text: "The signal in rear shows Proceed, with a speed board below it"}
      - {text: "The signal in rear is given a route indicator of its own"}
      - {text: "Attention or Caution is repeated on further signals in rear", correct: true}
    explanation: "The Loco Pilot needs room to brake for a turnout just as for a red. The warning is carried back from signal to signal until that room is obtained."

  - id: irsem-7-distant-visibility-short
    type: true-false
    level: advanced
    source: "IRSEM 7.1.11"
    text: "The manual makes a speed restriction compulsory where a Distant lacks its minimum visibility, just as it does for a stop signal."
    answer: false
    explanation: "For a stop signal a restriction shall be imposed; for a Distant it only may be considered. The minimum visibility is 200 m for a stop signal and 400 m for a Distant."

  - id: irsem-7-gate-near-station-boards
    type: single
    level: advanced
    source: "IRSEM 7.2.2"
    text: "In single distant territory, a gate signal and a station's signals stand close together on one approach. How many goods warning boards are provided for them?"
    options:
      - {text: "One, midway between the gate signal and the Home"}
      - {text: "Two, each 1.4 km before its own stop signal"}
      - {text: "None, as the gate signal gives the warning"}
      - {text: "One, at least 1.4 km before the first stop signal met", correct: true}
    explanation: "Two boards close together would leave the Loco Pilot unsure which signal each was for. One board, far enough from the first of the signals, warns him of the group."

  - id: irsem-7-change-of-block-system-board
    type: single
    level: intermediate
    source: "IRSEM 7.3.4"
    text: "An Up train arrives at a station under automatic block, and will leave it under absolute block. What does the indication board on its approach say?"
    options:
      - {text: "Block Section Limit"}
      - {text: "Entering Automatic Block Territory"}
      - {text: "Approaching Unwarned Stop Signal"}
      - {text: "Entering Absolute Block Territory", correct: true}
    explanation: "The board names the system that lies ahead. It matters because a Loco Pilot who has been passing automatic signals at ON after a wait must not do so from here on."

  - id: irsem-7-uniformity
    type: true-false
    level: basic
    source: "IRSEM 7.1.4"
    text: "The manual's call for one type and standard of signalling throughout a section covers its interlocked level crossing gates as well as its stations."
    answer: true
    explanation: "It is desirable that both conform, to the standard that the section's highest speed needs. The two ends of a station should also be signalled alike as far as possible."
