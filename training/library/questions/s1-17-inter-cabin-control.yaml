format: 1
topic: inter-cabin-control
title: "Inter-cabin control"
questions:
  - id: s1-17-taking-off-slotted-signal
    type: single
    level: basic
    source: "IRISET S-1 17.1"
    text: "A Home is worked from cabin A and slotted by both cabin B and the Station Master. When can cabin A take it OFF?"
    options:
      - {text: "Only after both have given their slots", correct: true}
      - {text: "As soon as the Station Master alone has given his"}
      - {text: "As soon as cabin A has set its own points"}
      - {text: "As soon as either has given a slot"}
    explanation: "Each slot vouches for something that cabin A cannot ensure by itself. The signal can come OFF only when every controlling agency has given its control."

  - id: s1-17-replacing-slotted-signal
    type: single
    level: intermediate
    source: "IRISET S-1 17.1"
    text: "A slotted Home is OFF. The cabin at the far end, which gave one of its slots, sees the reception line being fouled. What is the quickest way to get the signal back to ON?"
    options:
      - {text: "That cabin telephones the cabin working the signal"}
      - {text: "The Station Master cancels Line Clear"}
      - {text: "That cabin withdraws its slot", correct: true}
      - {text: "All the slots are withdrawn together"}
    explanation: "Any one controlling agency can put a slotted signal back to ON by withdrawing its control. It needs nobody's agreement, so no time is lost in an emergency."

  - id: s1-17-purpose-of-slot
    type: multiple
    level: intermediate
    source: "IRISET S-1 17.1.1"
    text: "What does the far-end cabin ensure by its slot on a Home signal?"
    options:
      - {text: "No fouling move is made in its area until the movement is over", correct: true}
      - {text: "Its points on the line and in the overlap are correctly set", correct: true}
      - {text: "Line Clear has been obtained from the station in advance"}
      - {text: "Its part of the reception line is clear", correct: true}
      - {text: "The Starter of the reception line has been taken OFF"}
    explanation: "A slot makes sure that the line is set and clear before the signal comes OFF, and that it stays so until the movement is complete. It concerns the reception, not the train's onward journey."

  - id: s1-17-signal-released-by-slotted-home
    type: single
    level: advanced
    source: "IRISET S-1 17.1.1"
    text: "An Outer is released by slotted Home signals. Why must the Outer be slotted as well?"
    options:
      - {text: "So that it can be taken OFF from either of the cabins"}
      - {text: "So that it cannot be taken OFF until the Starter is OFF"}
      - {text: "So that it returns to ON whenever the Home is put back", correct: true}
      - {text: "So that it shows which reception line has been nominated"}
    explanation: "Signals that depend on one another must show corresponding aspects. Without the slot, the Outer could go on inviting a train forward after the Home had gone to ON."

  - id: s1-17-types-of-slot
    type: multiple
    level: intermediate
    source: "IRISET S-1 17.2"
    text: "Which of these are used to provide slot controls in mechanical installations?"
    options:
      - {text: "Point rodding compensator"}
      - {text: "Electric signal reverser", correct: true}
      - {text: "Facing point lock bar"}
      - {text: "Electric lever lock", correct: true}
      - {text: "Lever lock worked by an electrically transmitted key", correct: true}
    explanation: "Lever locks, whether electric or released by a transmitted key, and signal reversers all let a distant agency control a signal. Lock bars and compensators belong to the working of points."

  - id: s1-17-slot-for-following-train
    type: single
    level: intermediate
    source: "IRISET S-1 17.1; IRSEM 7.6.6(b)"
    text: "Under the Signal Engineering Manual of 2021, for how long does a slot, once given, remain effective?"
    options:
      - {text: "For the rest of that turn of duty"}
      - {text: "For every train until the points are moved"}
      - {text: "For every train until it is withdrawn"}
      - {text: "For one train only", correct: true}
    explanation: "A slot is used up by the train for which it was given. A fresh one is needed each time, so that the line is checked again for every train."

  - id: s1-17-term-slotting
    type: single
    level: basic
    source: "IRISET S-1 17.1"
    text: "What is meant by saying that a signal is slotted?"
    options:
      - {text: "It is controlled from a place besides the one that works it", correct: true}
      - {text: "Its aspect is repeated to a place from which it cannot be seen"}
      - {text: "It can be worked from either of two places, whichever is staffed"}
      - {text: "It detects the points over which it leads"}
    explanation: "The control is called a slot, and the practice slotting. It gives everyone whose territory a signal leads into a say in whether it comes OFF."

  - id: s1-17-when-slot-needed
    type: single
    level: basic
    source: "IRISET S-1 17.1"
    text: "A station has a cabin at each end. Which of these signals needs a slot from the East cabin?"
    options:
      - {text: "A shunt signal worked by the West cabin, which leads to a West cabin siding"}
      - {text: "A Starter worked by the East cabin, which leads over East cabin points"}
      - {text: "A Home worked by the West cabin, whose overlap has East cabin points", correct: true}
      - {text: "A Starter worked by the West cabin, which leads to the west"}
    explanation: "A slot is needed where the line that a signal controls, overlap included, runs into another cabin's area. A cabin's own signals are tied to its points by its own interlocking."

  - id: s1-17-which-cabin-works-signal
    type: single
    level: basic
    source: "IRISET S-1 17.1"
    text: "A Home leads through the areas of two cabins. From where is it normally worked?"
    options:
      - {text: "The cabin nearer to the signal", correct: true}
      - {text: "The cabin at the far end of the line"}
      - {text: "Whichever cabin sets its points last"}
      - {text: "Both cabins by turns"}
    explanation: "It is simplest to work a signal from the nearest place. The other cabin has its say through a slot."

  - id: s1-17-station-master-slot
    type: single
    level: intermediate
    source: "IRISET S-1 17.1.1"
    text: "The end cabins work all the points and signals of a station. Why does the Station Master have a slot on the Homes?"
    options:
      - {text: "He nominates the reception line, and answers for all movements", correct: true}
      - {text: "His slot lets him take a Home OFF if a cabin fails to"}
      - {text: "His slot is what gives Line Clear to the station in rear"}
      - {text: "His slot is what locks the facing points at both ends"}
    explanation: "His control makes sure that a Home comes OFF only for the line he has chosen, and lets him put it back. A slot only permits: it neither works the signal nor locks the cabins' points."

  - id: s1-17-loop-with-sand-hump
    type: single
    level: advanced
    source: "IRISET S-1 17.1.1"
    text: "A loop ends in a sand hump, so a train can be received on it whichever way the far-end points lie. Why should the far-end cabin still slot the loop Home?"
    options:
      - {text: "It must keep the loop clear, and be able to stop the train in an emergency", correct: true}
      - {text: "It must have the loop Starter OFF before the train is let in"}
      - {text: "It must set the points for the main line, to give the train an overlap"}
      - {text: "It must obtain Line Clear ahead before the train is let in"}
    explanation: "The lie of the overlap points is only part of what a slot assures. Without one, that cabin could shunt on to the loop in the face of the train, and could not put the Home back."

  - id: s1-17-slot-does-not-clear-signal
    type: true-false
    level: basic
    source: "IRISET S-1 17.1"
    text: "A slotted Home comes OFF as soon as the last of its slots is given, even if the cabin that works it has done nothing."
    answer: false
    explanation: "Slots are permissions. The working cabin must still set its own points and operate the signal."

  - id: s1-17-far-cabin-shunt-after-slot
    type: single
    level: intermediate
    source: "IRISET S-1 17.1.1(b)"
    text: "The far-end cabin has given its slot for line 2, and the Home is OFF for an approaching train. A shunter asks that cabin for a quick move across the overlap of line 2. When may the move be made?"
    options:
      - {text: "As soon as the engine has passed the Home"}
      - {text: "At once, if it is made under hand signals"}
      - {text: "After the train's reception is complete", correct: true}
      - {text: "At once, if the train has not reached the Distant"}
    explanation: "A slot is a promise that the line and its overlap are clear and will stay so until the movement is over. The overlap is needed most when the train is running up to the Starter."

  - id: s1-17-slot-for-wrong-line
    type: single
    level: intermediate
    source: "IRISET S-1 17.1, 17.1.1"
    text: "Each reception line has its own Home and its own slots. The Station Master gives his slot for line 1, but the far-end cabin mishears and gives its slot for line 2. Which Home can be taken OFF?"
    options:
      - {text: "Neither of the two", correct: true}
      - {text: "Either, but not both"}
      - {text: "Only that for line 1"}
      - {text: "Only that for line 2"}
    explanation: "Each Home needs all of its own slots, and here each lacks one. The misunderstanding costs time but cannot put the train on a line that one of them has not agreed to."

  - id: s1-17-reverser
    type: single
    level: intermediate
    source: "IRISET S-1 17.2; SR 3.36.3.1 (South Central Railway)"
    text: "Which device lets another cabin send a wire-worked semaphore arm back to ON while the signal's own lever is still reversed?"
    options:
      - {text: "An electric lever lock"}
      - {text: "A mechanical point detector"}
      - {text: "A lever lock released by a transmitted key"}
      - {text: "An electric signal reverser", correct: true}
    explanation: "The reverser couples the wire to the arm only while the slot current flows, so the arm drops to ON when the slot is withdrawn. A lever lock can only stop the lever from being moved."

  - id: s1-17-slotting-rule-summary
    type: cloze
    level: basic
    source: "IRISET S-1 17.1.1(a)"
    text: "A slot on a Home vouches for the points as far as the end of the [[1]]. The points must be correctly set, and the [[2]] points must be locked too."
    gaps:
      - type: single
        options:
          - {text: "signal overlap", correct: true}
          - {text: "block overlap"}
          - {text: "platform"}
          - {text: "next block section"}
      - type: single
        options:
          - {text: "spring"}
          - {text: "trailing"}
          - {text: "facing", correct: true}
          - {text: "hand-worked"}
    explanation: "A train may overrun the Starter, so the slot covers the overlap beyond it as well as the reception line. Facing points are locked because they can derail a train if they move."

  - id: s1-17-signals-slotted-more-than-points
    type: true-false
    level: intermediate
    source: "IRISET S-1 17.1"
    text: "Control from more than one place is far more common for signals than for points."
    answer: true
    explanation: "A set of points lies in one cabin's area. A signal's route and overlap often run through several, and each must agree before it comes OFF."

  - id: s1-17-reception-sequence
    type: order
    level: intermediate
    source: "IRISET S-1 17.1.1"
    text: "A train is to be received at a two-aspect station with end cabins. Put these steps in order."
    items:
      - "The Station Master nominates the line"
      - "The far-end cabin sets its points for that line"
      - "The far-end cabin gives its slot"
      - "The near cabin takes the Home OFF"
      - "The near cabin takes the Outer OFF"
    explanation: "Each step releases the next. The slot can be given only once the points are right, the Home needs the slot, and the Outer is released by the Home."

  - id: s1-17-purpose-in-own-words
    type: written
    level: intermediate
    source: "IRISET S-1 17.1, 17.1.1"
    text: "Explain briefly the purpose of slotting a Home signal: what it makes sure of before the signal comes OFF, and what it does afterwards."
    points:
      - text: "The points on the line and in the overlap are correctly set and locked first."
        phrases:
          - "points set|locked|correct"
          - "route set|locked|correct|ready"
      - text: "The line is clear."
        phrases:
          - "line|track|road clear|free|empty|vacant"
          - "no|not obstruction|obstructed|occupied"
      - text: "Those conditions are held, with no conflicting movement, until the train's movement is complete."
        phrases:
          - "conditions|points|route|line|same maintained|held|kept|remain|stay"
          - "maintained|held|kept|remain|stay train|movement completed|complete|arrived|arrives|over"
          - "no|not conflicting|fouling"
          - "prevent|prevents|avoid|avoids|stop|stops conflicting|fouling"
          - "no|not altered|changed|moved|disturbed"
    model_answer: "Slotting makes sure that the points on the line and in the overlap are set and locked, and that the line is clear, before the signal comes OFF. These conditions are then held until the movement is complete."
    explanation: "The cabin that works the signal cannot see or lock the far end of the line. The slot is the other cabin's promise that its part is ready and will stay so, and withdrawing it puts the signal back."

  - id: s1-17-slot-versus-telephone
    type: single
    level: intermediate
    source: "IRISET S-1 17.1, 17.1.1"
    text: "Two cabins could agree each reception by telephone. What does a slot add to such an agreement?"
    options:
      - {text: "The other cabin can take the signal OFF if the first is busy"}
      - {text: "The train may be received with a shorter signal overlap"}
      - {text: "The signal physically cannot come OFF without the other cabin's consent", correct: true}
      - {text: "The points at both ends can be worked from either cabin"}
    explanation: "A spoken message can be misheard, forgotten or assumed. A slot builds the consent into the equipment, and lets it be withdrawn in an instant."
