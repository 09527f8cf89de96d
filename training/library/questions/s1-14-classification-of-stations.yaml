format: 1
topic: classification-of-stations
title: "Classification of stations"
questions:
  - id: s1-14-class-c-line-clear
    type: single
    level: intermediate
    source: "IRISET S-1 14.1(c); IRSEM 7.1.10"
    text: "A train has just passed a class C station with multiple-aspect signals. What must be true of it before Line Clear is given for a following train?"
    options:
      - {text: "It is complete, at least 400 m beyond the Home, and still travelling", correct: true}
      - {text: "It is complete and has been reported as arrived at the next block station"}
      - {text: "It is complete and at least 400 m beyond the Home, moving or not"}
      - {text: "It is complete, at least 180 m beyond the Home, and still travelling"}
    explanation: "At a class C station the distance is 400 m whatever the type of signalling. The train must also be continuing its journey, because no signal marks the end of that distance and the station can deal with only one train at a time."

  - id: s1-14-reception-line-and-line-clear
    type: single
    level: basic
    source: "IRISET S-1 14.1"
    text: "At which class of station may Line Clear not be given until the line on which the train will be received is clear up to the Starter?"
    options:
      - {text: "Class D"}
      - {text: "Class C"}
      - {text: "Class B"}
      - {text: "Class A", correct: true}
    explanation: "A class A station must have the reception line clear before it accepts a train. A class B station may give Line Clear first and clear a reception line afterwards."

  - id: s1-14-class-a-station-section
    type: true-false
    level: intermediate
    source: "IRISET S-1 14.5"
    text: "A class A station has no station section."
    answer: true
    explanation: "A station section is the part of station limits in which shunting may go on after Line Clear has been given, and only class B stations have one. Shunting in the face of an approaching train is therefore not possible at a class A station."

  - id: s1-14-station-section-extent
    type: single
    level: advanced
    source: "IRISET S-1 14.3"
    text: "A class B station on a double line has multiple-aspect signals, and the first points on the Up line are facing. What is the extent of its Up station section?"
    options:
      - {text: "From the outermost facing points to the main line Starter"}
      - {text: "From the outermost facing points to the last stop signal", correct: true}
      - {text: "From the Distant signal to the last stop signal"}
      - {text: "From the Home signal to the last stop signal"}
    explanation: "With multiple-aspect signals the station section begins at the outermost facing points, or at the Block Section Limit Board where there is one. It begins at the Home only in two-aspect signalling."

  - id: s1-14-class-c-signals
    type: multiple
    level: intermediate
    source: "IRISET S-1 14.2"
    text: "Which signals make up the minimum equipment, in each direction, of a class C station with multiple-aspect signalling?"
    options:
      - {text: "Distant", correct: true}
      - {text: "Outer"}
      - {text: "Advanced Starter"}
      - {text: "Starter"}
      - {text: "Home", correct: true}
    explanation: "A class C station only splits a block section, so one stop signal and its Distant are enough. It has no Starter because trains are not booked to stop there."

  - id: s1-14-passenger-halt
    type: single
    level: basic
    source: "IRISET S-1 14.2"
    text: "Trains stop at a halt to pick up passengers, but the halt takes no part in block working. How is it classified?"
    options:
      - {text: "Class A"}
      - {text: "Class C"}
      - {text: "Class D", correct: true}
      - {text: "Class B"}
    explanation: "Class D stations are non-block stations, where no authority to proceed is given. Classes A, B and C are all block stations, even though a class C station may be no more than a block hut."
