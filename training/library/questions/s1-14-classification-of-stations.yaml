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
    text: "At which classes of station may shunting go on in the face of an approaching train, after Line Clear has been given for it?"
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
    text: "Every Up reception line at a double line station is occupied, but nothing else is on the Up line. In clear weather, may Line Clear be given for another Up train?"
    options:
      - {text: "At a class B station, but not at a class A one", correct: true}
      - {text: "At neither a class A nor a class B station"}
      - {text: "At a class A station, but not at a class B one"}
      - {text: "At both class A and class B stations"}
    explanation: "In clear weather a class B station may accept the train and hold it at the first stop signal. Class A must have a reception line clear first, which is why it handles fewer trains."

  - id: s1-14-two-aspect-minimum-signals
    type: match
    level: intermediate
    source: "IRISET S-1 14.2"
    text: "Match each station with two-aspect signalling to its minimum signals for one direction."
    pairs:
      - {prompt: "Class A", answer: "Warner, Home and Starter"}
      - {prompt: "Class B, single line", answer: "Outer and Home"}
      - {prompt: "Class B, double line", answer: "Outer, Home and Starter"}
      - {prompt: "Class C", answer: "Warner and Home"}
    distractors: ["Distant and Home"]
    explanation: "Only class B has an Outer. On a double line it needs a Starter as well, because there is no token and the signal is the authority to proceed. A Distant belongs to multiple-aspect and modified lower quadrant signalling."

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

  - id: s1-14-two-aspect-station-section
    type: cloze
    level: advanced
    source: "IRISET S-1 14.3"
    text: "At a class B station on a double line with two-aspect signals, the station section runs from the [[1]] to the [[2]]."
    gaps:
      - type: single
        options:
          - {text: "outermost facing points"}
          - {text: "Outer"}
          - {text: "Warner"}
          - {text: "Home", correct: true}
      - type: single
        options:
          - {text: "next station's Outer"}
          - {text: "end of the platform"}
          - {text: "last stop signal", correct: true}
          - {text: "outermost trailing points"}
    explanation: "The block overlap lies between the Outer and the Home, so the part that may be obstructed after Line Clear begins at the Home. It ends at the last stop signal, where the next block section begins."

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
      - {text: "Its Outer is placed at full braking distance from the Home"}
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
      - {text: "It has no block instruments to report the train"}
      - {text: "It is not allowed to give Line Clear"}
      - {text: "It has no second stop signal to protect a standing train", correct: true}
    explanation: "The Home is its only stop signal, and no Starter marks where a train may stand. It is a true block station, which gives Line Clear and works its Home for each train."

  - id: s1-14-siting-class-c
    type: single
    level: intermediate
    source: "IRISET S-1 14.6"
    text: "A class C station is to split a long block section that has a steep climb over part of its length. Where is it best placed?"
    options:
      - {text: "A train's length beyond the station in rear"}
      - {text: "Where trains take about equal times to clear the two parts", correct: true}
      - {text: "At the summit, wherever in the section that may fall"}
      - {text: "Where the two parts are of exactly the same length"}
    explanation: "The part that takes longer to clear sets the interval between trains. Equal times give the greatest gain, and on a gradient they do not mean equal lengths."

  - id: s1-14-intermediate-block-post-class
    type: short
    level: basic
    source: "IRISET S-1 14.1(c)"
    text: "An Intermediate Block Post counts as a station of which class? Give the letter."
    answers: ["C", "class C", "C class", "'C'", "class 'C'", "'C' class", "class C station", "C class station"]
    explanation: "Like a block hut, it has one stop signal that divides a section, and the previous train must be 400 m beyond it before another is let in. The difference is that it is worked from the station in rear."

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

  - id: s1-14-class-a-and-b-differences
    type: written
    level: advanced
    source: "IRISET S-1 14.1, 14.5"
    text: "Give three ways in which a class A station differs from a class B station. Say which class each statement is about."
    points:
      - text: "Class A needs the reception line clear before it gives Line Clear; class B does not."
        phrases:
          - "line clear starter"
          - "line clear reception|receiving line"
          - "line clear 400 home"
          - "line clear occupied"
        contradictions: ["B line clear starter"]
      - text: "Only class B has a station section."
        phrases:
          - "no station section"
          - "B station section"
        contradictions: ["B no station section"]
      - text: "Only class B allows shunting in the face of an approaching train."
        phrases:
          - "B shunting|shunt possible|allowed|permitted|done|allows|permits"
          - "no|not shunting|shunt face|approaching"
          - "no|not shunting|shunt line clear"
        contradictions: ["B not shunting"]
      - text: "Class A has two-aspect signals only; class B may have multiple aspects."
        phrases:
          - "only two|2 aspect"
          - "B multiple|multi aspect"
        contradictions: ["B only two|2 aspect"]
      - text: "An obstruction is covered by two stop signals at class A, and by one at class B."
        phrases:
          - "two|2 stop signals"
          - "one|1|single stop signal"
        contradictions: ["B two|2 stop signals"]
      - text: "Class B can deal with more trains."
        phrases:
          - "B more trains"
          - "B higher|more|greater capacity"
        contradictions: ["class A more trains"]
      - text: "Class A has a Warner before its Home; two-aspect class B has an Outer."
        phrases:
          - "warner outer"
          - "no|not outer"
          - "B outer"
          - "prewarned|warned first stop signal"
        contradictions: ["B no outer"]
    needed: 3
    model_answer: "Class A gives Line Clear only when the reception line is clear up to the Starter, while class B can give it earlier. Class B has a station section, and class A has none. Class B allows shunting in the face of an approaching train."
    explanation: "The differences flow from one thing: class A clears the reception line before it accepts a train. That is safer, but leaves no station section, and so less freedom to shunt or to hold trains."

  - id: s1-14-basis-of-classification
    type: written
    level: intermediate
    source: "IRISET S-1 14.1, 14.2"
    text: "Stations on the Absolute Block System are divided into classes. On what is the division based, and what marks out each of classes A, B, C and D?"
    points:
      - text: "The classes differ in the conditions for giving Line Clear, and so in their minimum signals."
        phrases:
          - "conditions|condition|rules line clear"
          - "based|basis|depends|according line clear"
          - "minimum signals|signalling|equipment"
          - "conditions permission approach"
      - text: "Class A: the reception line is clear up to the Starter before Line Clear."
        phrases:
          - "clear|free starter"
          - "reception|receiving line clear|free before|first"
      - text: "Class B: Line Clear may be given before a reception line is clear."
        phrases:
          - "B before|occupied|even line clear"
          - "B station section"
          - "B shunting"
      - text: "Class C: a block hut, where the previous train must be 400 m past the Home."
        phrases:
          - "block hut|huts"
          - "C 400"
          - "intermediate block"
          - "C split|splits|divide|divides"
      - text: "Class D: a halt that takes no part in block working."
        phrases:
          - "D halt|halts|flag"
          - "non block"
          - "no|not block station|working"
        contradictions: ["C halt"]
    model_answer: "The division is based on the conditions for giving Line Clear, which decide the minimum signals. At class A the reception line must be clear up to the Starter. At class B, Line Clear may be given before a reception line is free. Class C is a block hut, where the last train must be 400 m past the Home. Class D is a halt outside block working."
    explanation: "Naming the class tells staff which rule for Line Clear applies and which signals to expect. Classes A, B and C are block stations, and class D is not."

  - id: s1-14-class-a-opposing-trains
    type: single
    level: advanced
    source: "IRISET S-1 14.4.1, 14.5"
    text: "A class A station on a single line is to give Line Clear to trains from both sides at the same time. What does it need?"
    options:
      - {text: "A separate overlap for each reception line", correct: true}
      - {text: "An Advanced Starter at each end of the station"}
      - {text: "A Shunting Limit Board at each end"}
      - {text: "A calling-on signal below each Home"}
    explanation: "Class A promises a clear reception line with each Line Clear, so the two trains' paths must not meet. Loops that end in dead ends give each its own overlap."

  - id: s1-14-purpose-of-classes
    type: single
    level: basic
    source: "IRISET S-1 14.1, 14.2"
    text: "For what purpose do the General Rules put block stations into classes?"
    options:
      - {text: "To fix the speed at which trains may run through each"}
      - {text: "To fix which rules of block working and which signals each needs", correct: true}
      - {text: "To fix the number and grade of the operating staff who are posted at each"}
      - {text: "To fix the amenities that passengers must be given at each of them"}
    explanation: "A station's class decides the conditions on which it gives Line Clear, and its minimum signals. Speed depends on the standard of interlocking, which is a separate matter."
