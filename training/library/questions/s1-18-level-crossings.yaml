format: 1
topic: level-crossings
title: "Level crossing gates"
questions:
  - id: s1-18-train-vehicle-units
    type: single
    level: advanced
    source: "IRISET S-1 18.2"
    text: "A census at a level crossing gives a daily average of 30 trains, 500 motor lorries and cars, 100 bullock carts and 200 cycle rickshaws. Counting them as the IRISET S-1 notes do, what is its figure in train vehicle units (TVU)?"
    options:
      - {text: "18,000"}
      - {text: "24,000"}
      - {text: "19,500"}
      - {text: "21,000", correct: true}
    explanation: "Motor vehicles and bullock carts count as one unit each and cycle rickshaws as half, which makes 700 road units. Multiplied by 30 trains, that is 21,000 TVU."

  - id: s1-18-class-from-census
    type: single
    level: intermediate
    source: "IRISET S-1 18.2"
    text: "A level crossing has 40,000 TVU, with 1600 road vehicles a day. What is its class under the table in the IRISET S-1 notes?"
    options:
      - {text: "A class", correct: true}
      - {text: "B1 class"}
      - {text: "Special class"}
      - {text: "B2 class"}
    explanation: "A class covers 30,000 to 50,000 TVU with more than 1000 road vehicles. Special class lies above that range, and B class, from 20,000 to 30,000 TVU, below it."

  - id: s1-18-gate-signal-position
    type: single
    level: basic
    source: "IRISET S-1 18.4; IRSEM 7.1.14(f)"
    text: "An interlocked gate lies in a block section with multiple-aspect signalling. How far at least in rear of the gate must the gate stop signal be?"
    options:
      - {text: "180 m", correct: true}
      - {text: "1000 m"}
      - {text: "120 m"}
      - {text: "400 m"}
    explanation: "The gate stop signal stands at least 180 m from the gate, the same length as a block overlap. In two-aspect territory the distance is 400 m."

  - id: s1-18-marker-on-station-signal
    type: true-false
    level: intermediate
    source: "IRISET S-1 18.6.1"
    text: "An Advanced Starter that is interlocked with a level crossing gate must carry a G marker."
    answer: false
    explanation: "A station stop signal that also protects a gate gets no G marker. The marker would let a Loco Pilot pass it at ON under the gate rules, although it also controls entry to the block section."

  - id: s1-18-gate-in-overlap
    type: single
    level: advanced
    source: "IRISET S-1 18.3"
    text: "Under the Absolute Block System, how does an interlocked gate that is open to road traffic affect an overlap in which it lies?"
    options:
      - {text: "It obstructs neither a signal overlap nor a block overlap"}
      - {text: "It obstructs a signal overlap, but not a block overlap", correct: true}
      - {text: "It obstructs both a signal overlap and a block overlap"}
      - {text: "It obstructs a block overlap, but not a signal overlap"}
    explanation: "A gate in the signal overlap must be closed against the road before the signal is taken OFF. A gate in the block overlap does not prevent Line Clear, any more than a gate in the block section does."

  - id: s1-18-automatic-gate-signal-at-on
    type: single
    level: advanced
    source: "IRISET S-1 18.8, 13.5.3"
    text: "In automatic territory, a gate signal with a G marker is at ON and its A marker is not lit. The Loco Pilot has stopped and waited the prescribed time. What does he do next?"
    options:
      - {text: "Go on cautiously to the next signal, taking it that the gates are closed and locked"}
      - {text: "Draw up short of the crossing, and go over it once sure that the gates are closed", correct: true}
      - {text: "Remain at the signal until the A marker lights, and then go on with great caution"}
      - {text: "Remain at the signal until he gets a written authority from the Station Master"}
    explanation: "The A marker lights only when the gates are closed and locked, so a dark marker means that they may be open. He draws up short of the crossing, and goes over it only when it is closed to the road and, if the gateman is there, on his hand signal."

  - id: s1-18-interlocked-gate-meaning
    type: single
    level: basic
    source: "IRISET S-1 18.4, 18.8"
    text: "What makes a level crossing gate an interlocked gate?"
    options:
      - {text: "Its warning bell is started by each approaching train"}
      - {text: "Its signals can be taken OFF only when it is closed and locked to the road", correct: true}
      - {text: "Its gateman exchanges private numbers with the Station Master"}
      - {text: "Its two barriers are coupled so that they always close together"}
    explanation: "Interlocking ties the gate to signals, so that rail and road cannot both be given the crossing. Telephones, bells and coupled barriers help, but still leave safety to the gateman."

  - id: s1-18-class-ranking
    type: order
    level: basic
    source: "IRISET S-1 18.2"
    text: "Put these classes of level crossing in order, from the heaviest traffic (in train vehicle units) to the lightest."
    items:
      - "Special class"
      - "A class"
      - "B1 class"
      - "B2 class"
      - "C class"
    explanation: "In the IRISET S-1 table, Special is above 50,000 TVU, A is from 30,000, B1 from 25,000 and B2 from 20,000. Other road crossings are C class."

  - id: s1-18-cattle-crossing
    type: short
    level: basic
    source: "IRISET S-1 18.2"
    text: "Which class of level crossing is meant only for cattle? Give the letter."
    answers: ["D", "class D", "D class", "'D'", "class 'D'", "'D' class", "class D crossing", "D class crossing", "class D gate", "D class gate"]
    explanation: "Special, A, B and C class crossings carry road vehicles and are graded by their traffic. Cattle crossings are D class."

  - id: s1-18-census
    type: cloze
    level: intermediate
    source: "IRISET S-1 18.2"
    text: "The traffic census that decides a level crossing's class is taken once in [[1]] years, and the daily average is generally found from a count lasting [[2]] days."
    gaps:
      - type: single
        options:
          - {text: "five"}
          - {text: "three", correct: true}
          - {text: "ten"}
          - {text: "two"}
      - type: single
        options:
          - {text: "fifteen"}
          - {text: "seven", correct: true}
          - {text: "thirty"}
          - {text: "three"}
    explanation: "Engineering and traffic supervisors take the census once in three years, generally over seven days. Growing traffic can move a gate into a class that needs more protection."

  - id: s1-18-grade-separation
    type: single
    level: intermediate
    source: "IRISET S-1 18.2"
    text: "A census finds 80 trains and 900 motor vehicles a day at a level crossing. What does the table in the IRISET S-1 notes call for?"
    options:
      - {text: "A road overbridge, with the gate interlocked until it opens", correct: true}
      - {text: "Whistle boards and speed breakers only"}
      - {text: "A gateman and a telephone, with no need for interlocking"}
      - {text: "Interlocking of the gate, with no need for a road overbridge"}
    explanation: "80 × 900 is 72,000 TVU, well above the 50,000 that makes a crossing Special class. Such traffic justifies separating the road from the railway."

  - id: s1-18-remote-barrier-distance
    type: numeric
    level: intermediate
    source: "IRISET S-1 18.1"
    text: "According to the IRISET S-1 notes, how far at most may a level crossing be from the cabin that works its lifting barriers?"
    unit: m
    answers: [150]
    explanation: "The limit is 150 m. The operator has to see the crossing and both road approaches, so as not to lower a boom on a vehicle or shut one in."

  - id: s1-18-barrier-types
    type: match
    level: intermediate
    source: "IRISET S-1 18.1"
    text: "Match each kind of level crossing gate with its description."
    pairs:
      - {prompt: "Swing gate", answer: "Leaves that turn on posts, and can be blocked by waiting traffic"}
      - {prompt: "Movable barrier", answer: "Runs parallel to the track on rails that clog with dirt"}
      - {prompt: "Full lifting barrier", answer: "Booms that close the whole road, suited to manual working"}
      - {prompt: "Half lifting barrier", answer: "Booms that leave the exits open, suited to automatic working"}
    explanation: "Lifting barriers clear the road fastest and can be worked remotely. Half barriers cannot trap a vehicle, but tempt drivers to weave round them during the longer closures of manual working."

  - id: s1-18-block-section-gate-layout
    type: order
    level: intermediate
    source: "IRISET S-1 18.4"
    text: "A train approaches an interlocked gate in a block section with single Distant colour light signalling. Put these in the order in which it meets them, each being at its usual distance."
    items:
      - "The goods warning board"
      - "The Distant, with a P marker"
      - "The stop signal, with a G marker"
      - "The level crossing"
    explanation: "The gate signal is 180 m short of the crossing and its Distant 1 km before that. The board is 1.4 km from the gate signal, so it comes first, to give a goods train room to brake."

  - id: s1-18-two-aspect-gate-board
    type: numeric
    level: advanced
    source: "IRISET S-1 18.4"
    text: "An interlocked gate lies in a block section with two-aspect signals. With the gate signal and its passenger warning board at the distances given in the IRISET S-1 notes, how far is that board from the gate?"
    unit: m
    answers: [1400]
    explanation: "The gate signal stands 400 m from the gate, the length of a two-aspect block overlap. The board is 1 km in rear of the signal, which makes 1,400 m."

  - id: s1-18-gate-between-starters
    type: multiple
    level: advanced
    source: "IRISET S-1 18.7(a)"
    text: "At a double line station with colour light signals, a road crosses both lines between the Up Starters and the Up Advanced Starter, inside the overlap of the Up Home. The Down Home is 180 m short of the crossing. Which signals must be interlocked with the gate?"
    options:
      - {text: "The Down Home", correct: true}
      - {text: "The Up Home, for routes whose overlap crosses the road", correct: true}
      - {text: "The Down Starters, at the other end of the station"}
      - {text: "The Down Advanced Starter, at the other end of the station"}
      - {text: "The Up Starters", correct: true}
    explanation: "The gate is in the route of the Up Starters and the Down Home, and in the overlap of the Up Home. A Down train has left the crossing behind before it reaches its departure signals. The notes list the Up Advanced Starter as well."

  - id: s1-18-gate-in-long-overlap
    type: numeric
    level: advanced
    source: "IRISET S-1 18.6.2(a), 18.3"
    text: "At a class A station with two-aspect signals, a gate lies beyond the Up Starter and is interlocked with it. Within what distance of that Starter must the gate be interlocked with the Up Home as well?"
    unit: m
    answers: [180]
    explanation: "Less than 180 m from the Starter, the gate is within the two-aspect signal overlap, and must be closed against the road before the Home is taken OFF. Further out, and clear of the overlap, the Starter alone protects it."

  - id: s1-18-automatic-section-gates
    type: multiple
    level: intermediate
    source: "IRISET S-1 18.8"
    text: "A section is being converted to automatic block. What must a lightly used C class gate on it be given?"
    options:
      - {text: "Barriers that close without a gateman"}
      - {text: "A road overbridge in its place"}
      - {text: "A warning bell worked by approaching trains", correct: true}
      - {text: "Interlocking with signals", correct: true}
      - {text: "Approach locking", correct: true}
    explanation: "In automatic territory trains follow closely and no station announces each one. Every gate therefore needs interlocking, a train-worked bell and approach locking, whatever its class."

  - id: s1-18-approach-locking
    type: single
    level: advanced
    source: "IRISET S-1 18.8"
    text: "In automatic territory a train is close to a gate signal that is OFF. The gateman puts the signal back to ON and tries to raise the barriers. What happens?"
    options:
      - {text: "They rise half way, to let trapped vehicles out"}
      - {text: "They stay locked, since the train may be unable to stop", correct: true}
      - {text: "They rise at once, since the signal now protects the crossing"}
      - {text: "They rise once the signal's A marker has been lit"}
    explanation: "Approach locking holds the gate once a train is too near to obey a changed signal. Putting the signal back is always possible, but does not by itself make the crossing safe."

  - id: s1-18-fixed-distance-bell
    type: single
    level: advanced
    source: "IRISET S-1 18.5"
    text: "A gate's warning bell is started by a track circuit at a fixed distance. What is the drawback on a line with both expresses and slow goods trains?"
    options:
      - {text: "The bell stays silent if the track circuit fails"}
      - {text: "The gateman gets too short a warning of fast trains"}
      - {text: "The road is closed needlessly long for slow trains", correct: true}
      - {text: "Slow trains may fail to start the bell"}
    explanation: "The distance has to suit the fastest train, so a slow one gives warning far too early. The arrangement is fail-safe: a fault makes the bell ring."

  - id: s1-18-open-to-road-conditions
    type: multiple
    level: advanced
    source: "IRISET S-1 18.2, 18.8"
    text: "According to the IRISET S-1 notes, which of these are conditions for keeping a non-interlocked B class gate normally open to road traffic?"
    options:
      - {text: "It is on a suburban section"}
      - {text: "It has a telephone, with exchange of private numbers", correct: true}
      - {text: "It has lifting barriers", correct: true}
      - {text: "A red flag or light is shown to trains while it is open", correct: true}
      - {text: "It is in automatic block territory"}
    explanation: "With no signals to protect it, the gate must be quick to close, warned of each train and visibly marked while open. Suburban and automatic sections are too busy for this, and their B class gates are interlocked."

  - id: s1-18-gate-cum-distant
    type: single
    level: advanced
    source: "IRISET S-1 18.7(c); SR 3.34.2 (South Central Railway)"
    text: "At a multiple-aspect station, a gate lies 750 m outside the Home, more than the length of a train. How is it protected against arriving trains?"
    options:
      - {text: "By the existing Distant, interlocked so as to show Caution"}
      - {text: "By a warning board and the gateman's hand signals"}
      - {text: "By the Home, moved out beyond the gate and given a G marker"}
      - {text: "By a gate stop signal that also acts as the Distant for the Home", correct: true}
    explanation: "Only a stop signal can protect a gate, and here it falls about where the Distant would be, so the two are combined. The Home is moved out only when the gate is close to it, and never gets a G marker."

  - id: s1-18-why-no-gate-on-reception-line
    type: single
    level: intermediate
    source: "IRISET S-1 18.3"
    text: "Which is the least troublesome place for a new level crossing near a station?"
    options:
      - {text: "Across the middle of the reception lines"}
      - {text: "Across the stabling lines, clear of the overlaps"}
      - {text: "Within the block overlap, clear of the signal overlaps", correct: true}
      - {text: "Within a signal overlap, just beyond the Starters"}
    explanation: "A crossing does not count as an obstruction of the block overlap. On reception or stabling lines it is blocked by standing trains, and in a signal overlap it has to close even for trains that will stop short of it."

  - id: s1-18-traffic-gate
    type: single
    level: basic
    source: "IRISET S-1 18, review question 1; South Central Railway G&SR Appendix II"
    text: "A gate in a station yard is worked by operating staff under the Station Master. Another, in the block section, is worked by a gateman under the Permanent Way Inspector. What are the two called, in that order?"
    options:
      - {text: "A traffic gate and an engineering gate", correct: true}
      - {text: "An interlocked gate and a non-interlocked gate"}
      - {text: "An engineering gate and a traffic gate"}
      - {text: "A Special class gate and a C class gate"}
    explanation: "Gates are named after the department that staffs them. Either kind may be interlocked, and the class of each depends only on its traffic."

  - id: s1-18-describing-a-gate
    type: written
    level: intermediate
    source: "IRISET S-1 18.1, 18.2, 18.4"
    text: "Say what is meant by an interlocked level crossing gate. Then name the kinds of gate by their type of barrier, and the classes into which road crossings are put by their traffic."
    points:
      - text: "Its signals can be taken OFF only when it is closed and locked against the road."
        phrases:
          - "signal|signals gate|gates|barrier|barriers closed|locked|shut"
          - "signal|signals closed|locked road"
          - "no|not signal|signals gate open"
      - text: "Gates are of the swing type or the barrier type, lifting or movable."
        phrases:
          - "swing|leaf lifting|barrier|boom"
          - "lifting movable|sliding"
      - text: "The classes are Special, A, B and C."
        phrases:
          - "special B C"
    model_answer: "An interlocked gate is one whose signals can be taken OFF only when it is closed and locked against the road. It may have swing gates, movable barriers or lifting barriers. By train vehicle units, crossings are Special, A, B or C class."
    explanation: "Interlocking, barrier and class are separate matters. The class follows from the train vehicle units, and in turn decides whether interlocking is compulsory."
