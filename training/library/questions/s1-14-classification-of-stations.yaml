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

  - id: s1-14-class-a-signalling
    type: true-false
    level: intermediate
    source: "IRISET S-1 14.2, 14.5"
    text: "According to the IRISET S-1 notes, a class A station may have either two-aspect or multiple-aspect signals."
    answer: false
    explanation: "The notes give class A for two-aspect signalling only. With multiple aspects the Distant already pre-warns the first stop signal, so class B working gives the same benefit and keeps a station section."

  - id: s1-14-shunting-in-face
    type: single
    level: basic
    source: "IRISET S-1 14.3, 14.5"
    text: "Line Clear has been given for a train. At which stations may shunting still go on, on the line by which it approaches, under the protection of signals at ON?"
    options:
      - {text: "Class A only"}
      - {text: "Class B only", correct: true}
      - {text: "Classes A and B"}
      - {text: "Classes B and C"}
    explanation: "Only a class B station has a station section, which lies beyond the block overlap and may be obstructed after Line Clear. At class A the reception line is part of what Line Clear promises."

  - id: s1-14-class-c-on-single-line
    type: true-false
    level: intermediate
    source: "IRISET S-1 14.6"
    text: "A class C station can be provided on a single line."
    answer: true
    explanation: "Its main use is to split a double line section cheaply. It also serves on a single line where trains follow one another in the same direction for long periods, although it cannot cross them."

  - id: s1-14-class-a-all-lines-occupied
    type: single
    level: intermediate
    source: "IRISET S-1 14.4.1"
    text: "Every Up reception line at a double line station is occupied, and the Up block section in rear and its overlap are otherwise clear. May Line Clear be given for another Up train?"
    options:
      - {text: "At a class B station, but not at a class A one", correct: true}
      - {text: "At neither a class A nor a class B station"}
      - {text: "At a class A station, but not at a class B one"}
      - {text: "At both class A and class B stations"}
    explanation: "In clear weather a class B station may accept the train and hold it at the first stop signal. Class A must have a reception line clear first, which is why it handles fewer trains."

  - id: s1-14-warner-at-class-b
    type: single
    level: intermediate
    source: "IRISET S-1 14.2"
    text: "When must a Warner be added to the signals of a two-aspect class B station?"
    options:
      - {text: "When trains run through it at over 50 km/h", correct: true}
      - {text: "When shunting is done in the face of a train"}
      - {text: "When the station is on a double line"}
      - {text: "When trains run through it at over 15 km/h"}
    explanation: "The Warner tells a fast train that it is signalled right through. Shunting in the face of a train calls for an Advanced Starter or a Shunting Limit Board instead, and a double line calls for Starters."

  - id: s1-14-single-line-station-section
    type: single
    level: intermediate
    source: "IRISET S-1 14.3"
    text: "A class B station on a single line has multiple-aspect signals, but neither Advanced Starters nor Shunting Limit Boards. Where does its station section lie?"
    options:
      - {text: "Between the Up and Down main line Starters"}
      - {text: "Between the two Distant signals"}
      - {text: "Between the two Home signals"}
      - {text: "Between the outermost facing points", correct: true}
    explanation: "With multiple aspects the Home is the first stop signal, and the stretch beyond it is the block overlap, so the station section cannot start there. The Homes are its limits only in two-aspect signalling."

  - id: s1-14-reasons-for-class-a
    type: multiple
    level: advanced
    source: "IRISET S-1 14.4.1, 14.5"
    text: "Which of these conditions on the approach would justify making a two-aspect station class A instead of class B?"
    options:
      - {text: "Too little sighting distance for an Outer", correct: true}
      - {text: "A need to accept trains when all the lines are full"}
      - {text: "A long bridge on which a train would be held", correct: true}
      - {text: "A need to shunt while a train is approaching"}
      - {text: "A steep rising gradient where the Outer would stand", correct: true}
    explanation: "Class A has no Outer, so it suits places where a train should not be stopped far out or could not see a stop signal in time. The other two needs can be met only by class B."

  - id: s1-14-class-a-two-stop-signals
    type: single
    level: advanced
    source: "IRISET S-1 14.4.1, 14.5"
    text: "Why is class A working regarded as safer than class B in two-aspect signalling?"
    options:
      - {text: "Its Outer is placed at full braking distance from the outermost facing points"}
      - {text: "Its block overlap is twice as long as that of a class B station"}
      - {text: "Two stop signals stand between an approaching train and any obstruction", correct: true}
      - {text: "Every approaching train is brought to a stand at the first stop signal"}
    explanation: "At class A the line is clear up to the Starter, so both the Home and the Starter cover whatever lies beyond. At class B only the Outer need stand between the train and shunting, and much depends on its being seen in time."

  - id: s1-14-no-booked-stop-at-class-c
    type: single
    level: advanced
    source: "IRISET S-1 14.6"
    text: "Why are trains not booked to stop at a class C station?"
    options:
      - {text: "Its Home signal cannot be put back to ON behind a train"}
      - {text: "It has no block instruments with which to report the train"}
      - {text: "It is not allowed to give Line Clear"}
      - {text: "It has no second stop signal to protect a standing train", correct: true}
    explanation: "The Home is its only stop signal, and no Starter marks where a train may stand. It is a true block station, which gives Line Clear and works its Home for each train."

  - id: s1-14-siting-class-c
    type: single
    level: intermediate
    source: "IRISET S-1 14.6"
    text: "A class C station is to split a long block section that has a steep climb over part of its length. Where is it best placed?"
    options:
      - {text: "One train's length beyond the last stop signal of the station in rear"}
      - {text: "Where trains take about equal times to clear the two parts", correct: true}
      - {text: "At the summit, wherever in the section that may fall"}
      - {text: "Where the two parts are of exactly the same length"}
    explanation: "The part that takes longer to clear sets the interval between trains. Equal times give the greatest gain, and on a gradient they do not mean equal lengths."

  - id: s1-14-automatic-territory-unclassified
    type: true-false
    level: intermediate
    source: "IRISET S-1 14.2"
    text: "According to the IRISET S-1 notes, stations in automatic block territory are classed A, B or C in the same way as other block stations."
    answer: false
    explanation: "The classes describe the conditions for giving Line Clear under the Absolute Block System. In automatic territory the signals space trains through and between stations alike, so the classes are not applied."

  - id: s1-14-mlq-shortcoming
    type: single
    level: advanced
    source: "IRISET S-1 14.8"
    text: "A multiple-aspect Distant tells a Loco Pilot something that a modified lower quadrant Distant does not. What is it?"
    options:
      - {text: "Whether he is to stop at the Home or to run through on the main line"}
      - {text: "Whether a stop signal lies ahead of him"}
      - {text: "Whether he is to enter the loop or to stop at the Home", correct: true}
      - {text: "Which of several loops he is to enter"}
    explanation: "A multiple-aspect Distant has Attention for the loop and Caution for a stop at the Home. The modified lower quadrant one looks the same in both cases, so a train for the loop slows more than it need."
