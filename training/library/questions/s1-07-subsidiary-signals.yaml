format: 1
topic: subsidiary-signals
title: "Subsidiary signals, repeaters, indicators and markers"
questions:
  - id: s1-07-calling-on-off
    type: single
    level: basic
    source: "IRISET S-1 7.10"
    text: "A train has stopped at a Home signal at ON, and the calling-on signal below it is then taken OFF. What should the Loco Pilot do?"
    options:
      - {text: "Wait until the Home itself is taken OFF, and then draw ahead"}
      - {text: "Wait for a written authority before passing the Home at ON"}
      - {text: "Draw ahead with caution, ready to stop short of any obstruction", correct: true}
      - {text: "Proceed at normal speed, as the line is proved clear to the Starter"}
    explanation: "The calling-on signal is itself the authority to pass the stop signal above it. It gives no assurance that the line is clear, so the Loco Pilot must be able to stop short of whatever is there."

  - id: s1-07-calling-on-placement
    type: single
    level: intermediate
    source: "IRISET S-1 7.10; IRSEM 7.1.18(d)"
    text: "Below which signal may a calling-on signal never be provided, even under approved special instructions?"
    options:
      - {text: "A Routing Home"}
      - {text: "The first stop signal"}
      - {text: "The last stop signal", correct: true}
      - {text: "An Intermediate Starter"}
    explanation: "Calling-on signals belong below approach stop signals, and approved special instructions can allow them below other stop signals. The last stop signal is excluded, because it admits a train to the block section."

  - id: s1-07-position-light-shunt
    type: single
    level: basic
    source: "IRISET S-1 7.5"
    text: "What does a position light shunt signal show when it is OFF?"
    options:
      - {text: "Two white lights at 45° to the horizontal", correct: true}
      - {text: "Two yellow lights at 45° to the horizontal"}
      - {text: "A single miniature yellow light"}
      - {text: "Two white lights in a horizontal line"}
    explanation: "The lights are white, and their position gives the aspect: inclined for OFF, and horizontal for ON on an independent post. A miniature yellow light is the OFF aspect of a calling-on signal."

  - id: s1-07-duplicate-on-same-post
    type: single
    level: intermediate
    source: "IRISET S-1 7.11(a)"
    text: "A foot overbridge hides a tall signal for part of the approach. A duplicate is fixed lower on the same post and works with it, so that one of the two is always in view. What is the duplicate called?"
    options:
      - {text: "Starter indicator"}
      - {text: "Calling-on signal"}
      - {text: "Co-acting signal", correct: true}
      - {text: "Repeating signal"}
    explanation: "A co-acting signal shares the post and shows the same aspect as the main signal, to keep the view continuous. A repeating signal stands some way in rear and only reports the aspect of the signal ahead."

  - id: s1-07-block-section-limit-board
    type: multiple
    level: advanced
    source: "IRISET S-1 7.16(b); IRSEM 7.3.6"
    text: "At a class B station on a double line with multiple-aspect signals, in which cases is a Block Section Limit Board provided on an approach?"
    options:
      - {text: "There are no points on that approach", correct: true}
      - {text: "There is no Advanced Starter in that direction"}
      - {text: "The outermost points on that approach are facing"}
      - {text: "The outermost points on that approach are trailing", correct: true}
    explanation: "Outermost facing points normally mark where the block section ends. Where the first points are trailing, or there are none, the board marks that limit, at least 180 m beyond the Home."

  - id: s1-07-shunt-signal-placement
    type: true-false
    level: intermediate
    source: "IRISET S-1 7.3(b); IRSEM 7.1.19(c)"
    text: "A shunt signal may be fixed below the first stop signal of a station."
    answer: false
    explanation: "A shunt signal may have a post of its own or be fixed below a stop signal, but never below the first stop signal. That signal receives running trains from the block section."

  - id: s1-07-stacked-shunt-signals
    type: single
    level: intermediate
    source: "IRISET S-1 7.3(c)"
    text: "Three subsidiary signals of one kind are fixed one above another on a post, for three diverging lines. The top one is OFF. Which line is set?"
    options:
      - {text: "The longest of the three lines"}
      - {text: "The line that runs straight on"}
      - {text: "The line on the extreme left", correct: true}
      - {text: "The line on the extreme right"}
    explanation: "Top to bottom on the post corresponds to left to right on the ground. Which line is straight or most important does not come into it."

  - id: s1-07-several-on-a-post
    type: single
    level: intermediate
    source: "IRISET S-1 7.3(c), 7.8"
    text: "Which kind of signal do the rules allow to be fixed several to a post, one above another, each for a different line?"
    options:
      - {text: "Shunt signals", correct: true}
      - {text: "Repeating signals"}
      - {text: "Calling-on signals"}
      - {text: "Co-acting signals"}
    explanation: "This arrangement is laid down for shunt signals alone. A stop signal has a single calling-on signal below it, and co-acting and repeating signals each belong to one main signal."

  - id: s1-07-dark-shunt-signal
    type: single
    level: basic
    source: "IRISET S-1 7.3(g); IRSEM 7.1.19(c)"
    text: "A Starter shows red, and the position light shunt signal below it shows no light at all. What is the state of the shunt signal?"
    options:
      - {text: "It is OFF, for shunting past the Starter"}
      - {text: "It is defective, as it should show two white lights"}
      - {text: "It is ON, and working as it should", correct: true}
      - {text: "It has been taken out of use"}
    explanation: "Below a stop signal, a shunt signal has no light at ON, because the red above already says stop. Only one on its own post shows two horizontal white lights."

  - id: s1-07-shunt-off-line-clear
    type: true-false
    level: basic
    source: "IRISET S-1 7.2, 7.3(a)"
    text: "A shunt signal at OFF assures the Loco Pilot that the line onto which he is moving is unoccupied."
    answer: false
    explanation: "Shunting is often onto vehicles, to attach them. The signal permits only a slow movement, at a speed from which he can stop short of any obstruction."

  - id: s1-07-shunt-conditions
    type: single
    level: advanced
    source: "IRISET S-1 7.7; IRSEM 7.1.19(a)"
    text: "Which condition for taking OFF a running signal does not apply to a shunt signal?"
    options:
      - {text: "Interlocked gates in the route must be closed"}
      - {text: "An overlap must be clear beyond the end of the route", correct: true}
      - {text: "Conflicting running signals must be at ON"}
      - {text: "The points in the route must be correctly set"}
    explanation: "The low speed of shunting makes an overlap unnecessary. The route itself must be as secure as for any other movement."

  - id: s1-07-disc-shunt-night
    type: single
    level: intermediate
    source: "IRISET S-1 7.4"
    text: "In multiple-aspect semaphore territory, which lights does a disc shunt signal on its own post show at ON and at OFF, in that order?"
    options:
      - {text: "Red; yellow", correct: true}
      - {text: "Red; green"}
      - {text: "White; green"}
      - {text: "No light; yellow"}
    explanation: "It follows the running signals of its territory, where yellow is the cautious OFF aspect. In two-aspect territory the same signal shows green when OFF."

  - id: s1-07-shunting-permitted-indicator
    type: single
    level: intermediate
    source: "IRISET S-1 7.7(a); IRSEM 7.4.7"
    text: "Beside a shunting neck, a Loco Pilot sees a yellow cross lit up. What does it mean?"
    options:
      - {text: "He has reached the limit beyond which he may not shunt"}
      - {text: "The signal on that post has been taken out of use"}
      - {text: "The trap points ahead are open against him"}
      - {text: "He may shunt to and fro without a fresh signal each time", correct: true}
    explanation: "This is a Shunting Permitted Indicator, which shows no light when shunting is not allowed. It is interlocked with the associated stop signal so that only one of them is OFF at a time."

  - id: s1-07-calling-on-moving-train
    type: true-false
    level: basic
    source: "IRISET S-1 7.10; IRSEM 7.1.18"
    text: "To save time, the calling-on signal below a Home may be taken OFF while the train is still running up to it."
    answer: false
    explanation: "The train must first come to a stand. The line ahead may be occupied, and starting from rest is what ensures that it enters slowly."

  - id: s1-07-semaphore-calling-on
    type: single
    level: intermediate
    source: "IRISET S-1 7.9, 7.10"
    text: "How is a semaphore calling-on signal told apart from a miniature arm shunt signal?"
    options:
      - {text: "Its arm is red with a white bar"}
      - {text: "Its arm is white with a red bar", correct: true}
      - {text: "Its arm has a fishtailed end"}
      - {text: "Its post carries a C marker"}
    explanation: "Both arms are short and square-ended, but the colours are reversed: the shunt arm is red with a white bar. The C marker is for colour light calling-on signals only."

  - id: s1-07-repeating-signal-on
    type: single
    level: intermediate
    source: "IRISET S-1 7.11(b)"
    text: "In two-aspect territory, a Loco Pilot comes to a signal showing yellow with an illuminated R below it. What should he do?"
    options:
      - {text: "Stop for one minute, then go on cautiously"}
      - {text: "Pass it, and expect to be turned into a loop"}
      - {text: "Pass it, and expect the signal ahead to be ON", correct: true}
      - {text: "Stop at it until it changes to green"}
    explanation: "This is a repeating signal, which reports the aspect of a signal he cannot yet see: yellow for ON and green for OFF. It is not a stop signal."

  - id: s1-07-no-repeaters-in-multiple-aspect
    type: single
    level: intermediate
    source: "IRISET S-1 7.11(b)"
    text: "Why are repeating signals not needed in multiple-aspect signalling?"
    options:
      - {text: "Its overlaps allow for a late sighting"}
      - {text: "Every stop signal is already pre-warned", correct: true}
      - {text: "Its signals are never placed on curves"}
      - {text: "Every stop signal has a co-acting signal"}
    explanation: "The signal in rear already tells the Loco Pilot what to expect, which is all that a repeating signal would do. The overlaps are in fact shorter than in two-aspect signalling."

  - id: s1-07-banner-at-night
    type: true-false
    level: advanced
    source: "IRISET S-1 7.11(b)"
    text: "According to the IRISET S-1 notes, a banner type repeating signal shows no light at night."
    answer: true
    explanation: "The banner gives its aspect by position alone: horizontal for ON and inclined for OFF. The semaphore arm and colour light types show yellow or green."

  - id: s1-07-starter-indicator
    type: single
    level: intermediate
    source: "IRISET S-1 7.15; IRSEM 7.1.14(c)"
    text: "On a long curved platform, an indicator repeats the Starter. For whom is it meant, and what does it show while the Starter is ON?"
    options:
      - {text: "The Guard; a yellow light"}
      - {text: "The Loco Pilot; a yellow light"}
      - {text: "The Guard; no light", correct: true}
      - {text: "The Loco Pilot; a red light"}
    explanation: "A Starter indicator tells the Guard that the Starter is OFF by showing yellow, and is dark otherwise. It is not a repeating signal, which serves an approaching Loco Pilot and shows yellow for ON."

  - id: s1-07-signal-out-of-use
    type: single
    level: basic
    source: "IRISET S-1 7.12(a); IRSEM 7.1.7"
    text: "A new colour light signal has been erected but is not yet in use. How must it be left?"
    options:
      - {text: "Showing red, with two crossed bars on it"}
      - {text: "Unlit, with two crossed bars on it", correct: true}
      - {text: "Unlit, with a black ring fixed on it"}
      - {text: "Showing red, with its marker removed"}
    explanation: "The cross tells Loco Pilots that the dark signal has not simply failed. It must not be lit, since a light could be taken for a real aspect. The manual also has it turned away from the track."

  - id: s1-07-ring-on-arm
    type: single
    level: basic
    source: "IRISET S-1 7.12(a)"
    text: "A semaphore Home has a black ring on its arm. To what does it lead?"
    options:
      - {text: "The main line"}
      - {text: "A locomotive shed"}
      - {text: "A goods running line", correct: true}
      - {text: "A dock platform"}
    explanation: "The ring marks an approach stop signal for a goods line. One for a dock platform carries a black letter D instead."

  - id: s1-07-ag-marker
    type: single
    level: advanced
    source: "IRISET S-1 7.12(b)"
    text: "A semi-automatic signal protects both points and a level crossing. The points are correctly set, but the gate is defective. Which of its markers is lit?"
    options:
      - {text: "Neither A nor AG"}
      - {text: "The AG marker only", correct: true}
      - {text: "The A marker only"}
      - {text: "Both A and AG"}
    explanation: "A needs the points set and the gate closed, while AG shows that only the gate is in doubt. The two are never lit together, and with both dark the signal is a manual stop signal."

  - id: s1-07-gate-signal-a-marker
    type: single
    level: intermediate
    source: "IRISET S-1 7.12(b)"
    text: "In automatic block territory, a signal has a G marker and an A marker that can be illuminated. What does it mean when the A is lit?"
    options:
      - {text: "The gate is closed and locked against the road", correct: true}
      - {text: "The gate is open and road traffic is crossing"}
      - {text: "The section beyond the signal is clear of trains"}
      - {text: "The gate has failed and is being worked by hand"}
    explanation: "With the gate secured, the signal works as an ordinary automatic signal, and may still be red for a train ahead. With the A dark, the Loco Pilot must treat the gate as unprotected."

  - id: s1-07-gate-cum-distant-marker
    type: single
    level: advanced
    source: "IRISET S-1 7.12(b); IRSEM 7.1.16"
    text: "A colour light Distant is combined with a gate stop signal. Why does it carry no P marker?"
    options:
      - {text: "It can show red, so it is no longer permissive", correct: true}
      - {text: "Its post has room for only one marker"}
      - {text: "Only an Inner Distant carries that marker"}
      - {text: "It can no longer show the Attention aspect"}
    explanation: "The P tells a Loco Pilot that the signal is permissive, and needs no authority to pass. A combined signal is a stop signal that also gives a Distant's aspects, and it stays at red until the gate is closed and locked."

  - id: s1-07-point-indicator-green
    type: single
    level: intermediate
    source: "IRISET S-1 7.13; IRSEM 7.4.5"
    text: "At night, the point indicator at some non-interlocked points shows a green light. What does it mean?"
    options:
      - {text: "The points are set for the turnout", correct: true}
      - {text: "The points are set for the straight"}
      - {text: "The line beyond the points is clear"}
      - {text: "The points are locked and may be passed"}
    explanation: "White means the straight line and green the diverging one, seen from either direction. An indicator is not a signal, and gives no permission to move."

  - id: s1-07-trap-indicator-red
    type: single
    level: intermediate
    source: "IRISET S-1 7.13; IRSEM 7.4.6"
    text: "By day, a trap indicator shows a red target. What would happen to a vehicle moving out of the siding over the trap?"
    options:
      - {text: "It would be derailed, as the trap is open", correct: true}
      - {text: "It would pass safely, as the trap is open"}
      - {text: "It would be derailed, as the trap is closed"}
      - {text: "It would pass safely, as the trap is closed"}
    explanation: "An open trap is one set to derail, and is shown by a red target or red light. When it is closed for a movement, the indicator shows the edge of its disc or a green light."

  - id: s1-07-route-indicator-type
    type: single
    level: intermediate
    source: "IRISET S-1 7.15; IRSEM 7.1.17(a)"
    text: "A multiple-aspect colour light Home leads over turnouts that may be taken at 30 km/h. Which type of route indicator must it have?"
    options:
      - {text: "Any approved type"}
      - {text: "Multi-lamp type"}
      - {text: "Stencil type"}
      - {text: "Direction (junction) type", correct: true}
    explanation: "Above 15 km/h the route must be readable from a distance, and a row of lights pointing left or right is read sooner than a letter or figure. Up to 15 km/h any approved type will do."

  - id: s1-07-shunting-limit-board-where
    type: single
    level: intermediate
    source: "IRISET S-1 7.16(a); IRSEM 7.3.5"
    text: "At which of these stations is a Shunting Limit Board needed, if shunting is to go on after Line Clear has been given?"
    options:
      - {text: "Class A on a single line, with no Advanced Starter"}
      - {text: "Class B on a single line, with Advanced Starters"}
      - {text: "Class B on a double line, with no Advanced Starter"}
      - {text: "Class B on a single line, with no Advanced Starter", correct: true}
    explanation: "On a single line, shunting goes out towards the approaching train, and its limit must be marked. An Advanced Starter marks the same limit, so the board is needed only in its absence. Class A allows no such shunting."

  - id: s1-07-shunting-limit-board-position
    type: single
    level: intermediate
    source: "IRISET S-1 7.16(a), 6.3(b); IRSEM 7.3.5"
    text: "Where does a Shunting Limit Board stand?"
    options:
      - {text: "A signal overlap in rear of the first stop signal"}
      - {text: "Where an Advanced Starter would otherwise stand", correct: true}
      - {text: "Level with the first stop signal for the opposite direction"}
      - {text: "At the fouling mark of the outermost points"}
    explanation: "The board, like an Advanced Starter, marks the end of the station section. It stands outside the points, and at least a block overlap inside the opposing first stop signal: 400 m with two-aspect signals and 180 m with multiple-aspect ones."

  - id: s1-07-block-limit-board-two-aspect
    type: true-false
    level: advanced
    source: "IRISET S-1 7.16(b)"
    text: "A class B station on a double line with ordinary two-aspect lower quadrant signals needs a Block Section Limit Board where the first points are trailing."
    answer: false
    explanation: "The board belongs to multiple-aspect and modified lower quadrant signalling. At a two-aspect station the Home, which stands beyond the Outer, already marks where the station section begins."

  - id: s1-07-limit-board-facing
    type: single
    level: intermediate
    source: "IRISET S-1 7.16(a); IRSEM 7.3.6(c)"
    text: "Which way does the lettering of a Shunting Limit Board face, and what does its lamp show at night?"
    options:
      - {text: "Towards the block section; white both ways"}
      - {text: "Towards the station; white both ways", correct: true}
      - {text: "Towards the block section; red both ways"}
      - {text: "Towards the station; red towards the station"}
    explanation: "The words are for a Loco Pilot shunting outwards from the station. The lamp only marks the board's position, and a red one could be taken for a stop signal."

  - id: s1-07-warning-boards-single-distant
    type: single
    level: advanced
    source: "IRISET S-1 7.16(d); IRSEM 7.2.1"
    text: "In single distant colour light territory, the Distant stands 1 km in rear of the Home. Which warning boards are needed?"
    options:
      - {text: "The goods warning board only", correct: true}
      - {text: "Both the goods and passenger boards"}
      - {text: "Neither of the two boards"}
      - {text: "The passenger warning board only"}
    explanation: "The Distant stands where the passenger board would, and makes it unnecessary. Goods trains need an earlier warning, so their board remains unless there is a second Distant further out."

  - id: s1-07-s-marker
    type: single
    level: basic
    source: "IRISET S-1 7.16(c)"
    text: "Between two stations, a Loco Pilot passes a round yellow board with a black S on it. What does it mark?"
    options:
      - {text: "The start of a speed restriction"}
      - {text: "The sighting point of a stop signal"}
      - {text: "The points of an outlying siding", correct: true}
      - {text: "The limit of shunting for the station"}
    explanation: "The S marker shows that a siding takes off the running line at a place outside station limits. Any speed limit there is shown by separate indicators."

  - id: s1-07-back-light
    type: single
    level: intermediate
    source: "IRISET S-1 7.17"
    text: "At night, a cabinman can see the small white back light of a semaphore signal that faces away from him. What does it tell him?"
    options:
      - {text: "The lamp is burning, wherever the arm may be"}
      - {text: "The arm is stuck between ON and OFF"}
      - {text: "The lamp is burning and the arm is OFF"}
      - {text: "The lamp is burning and the arm is ON", correct: true}
    explanation: "A screen covers the back light as soon as the arm moves more than 5° from ON. Seeing it therefore proves both the lamp and the ON position."

  - id: s1-07-arm-repeater
    type: single
    level: advanced
    source: "IRISET S-1 7.17"
    text: "A two-aspect semaphore arm has dropped to 25° below the horizontal. What should its electrical repeater in the cabin show?"
    options:
      - {text: "Defective", correct: true}
      - {text: "OFF"}
      - {text: "ON and OFF in turn"}
      - {text: "ON"}
    explanation: "The repeater shows ON within 5° of the horizontal, and OFF from 40° to 60°. An arm anywhere else could be misread by a Loco Pilot, so it is reported as defective."

  - id: s1-07-colour-light-repeated
    type: single
    level: intermediate
    source: "IRISET S-1 7.17"
    text: "A manually controlled colour light signal cannot be seen from the place where it is worked. How does the operator know its aspect?"
    options:
      - {text: "From a co-acting signal"}
      - {text: "From its switch position"}
      - {text: "From an electrical repeater", correct: true}
      - {text: "From a white back light"}
    explanation: "Colour light signals have no back lights, so they are repeated by miniature lamps or panel indications. The position of a switch shows what was asked for, not what the signal is showing."

  - id: s1-07-unwarned-stop-signal-board
    type: single
    level: advanced
    source: "IRISET S-1 7.16; IRSEM 7.3.2"
    text: "A train leaves multiple-aspect territory and approaches a two-aspect station that has no Warner in rear of its first stop signal. What alerts the Loco Pilot to this change?"
    options:
      - {text: "A banner repeating signal"}
      - {text: "A Block Section Limit Board"}
      - {text: "An indication board", correct: true}
      - {text: "A P marker on the Outer"}
    explanation: "Indication boards announce a change in the kind of signalling or block working. This one tells him that he is approaching an unwarned stop signal, after a run on which every one was pre-warned."

  - id: s1-07-subsidiary-movements
    type: multiple
    level: basic
    source: "IRISET S-1 7.1, 7.3(d), 7.10"
    text: "Which of these, when OFF, permit a Loco Pilot to pass a stop signal that is at ON on the same post?"
    options:
      - {text: "A co-acting signal"}
      - {text: "A shunt signal", correct: true}
      - {text: "A Warner"}
      - {text: "A calling-on signal", correct: true}
    explanation: "Calling-on and shunt signals each give a limited authority of their own, at low speed. A Warner cannot be OFF under a stop signal at ON, and a co-acting signal only copies the main signal."

  - id: s1-07-post-markers
    type: match
    level: intermediate
    source: "IRISET S-1 7.12(b)"
    text: "Match each signal to the marker or markers that it carries."
    pairs:
      - {prompt: Gate stop signal in an absolute block section, answer: G only}
      - {prompt: Gate stop signal in automatic block territory, answer: G and an illuminated A}
      - {prompt: Semi-automatic signal protecting points and a gate, answer: An illuminated A and an illuminated AG}
      - {prompt: Colour light Distant on its own post, answer: P only}
      - {prompt: Fully automatic stop signal, answer: A painted A only}
    distractors: [G and P]
    explanation: "A painted marker states something that is always true of the signal. An illuminated one is used where the rule for passing the signal changes with the state of the gate, the points or the mode of working."

  - id: s1-07-markers
    type: written
    level: intermediate
    source: "IRISET S-1 7.12(b)"
    text: "Name four markers that are fixed on signal posts, and say which signal each one identifies. Write one sentence for each."
    points:
      - text: P identifies a colour light permissive signal.
        phrases: [P permissive|distant|warner]
      - text: G identifies a gate stop signal.
        phrases: [G gate|crossing]
      - text: C identifies a colour light calling-on signal.
        phrases: [C calling]
      - text: R identifies a repeating signal.
        phrases: [R repeating|repeater]
      - text: IB identifies an intermediate block stop signal.
        phrases: [IB intermediate]
      - text: The A marker identifies an automatic or semi-automatic signal.
        phrases: [automatic]
      - text: AG identifies a semi-automatic signal that protects points and a gate.
        phrases: [AG gate|points]
    needed: 4
    model_answer: P marks a colour light Distant. G marks a gate stop signal. C marks a calling-on signal. R marks a repeating signal. IB marks an intermediate block signal.
    explanation: "Signals that look alike have different rules for a train that finds them at ON. The marker tells the Loco Pilot which rule applies."

  - id: s1-07-shunt-and-calling-on
    type: match
    level: intermediate
    source: "IRISET S-1 7.1, 7.3, 7.5, 7.8-7.10"
    text: "Compare a position light shunt signal with a colour light calling-on signal. Of which is each statement true?"
    pairs:
      - {prompt: It is a subsidiary signal, answer: Both}
      - {prompt: It may stand on a post of its own, answer: The shunt signal only}
      - {prompt: It is used to receive a train from the block section on an occupied line, answer: The calling-on signal only}
      - {prompt: It is identified by a lettered marker, answer: The calling-on signal only}
      - {prompt: It shows a red light at ON, answer: Neither}
    explanation: "Both are subsidiary signals, and neither promises a clear line. They differ in the movement that they serve, in where they may stand and in what they show."

  - id: s1-07-co-acting-and-repeating
    type: written
    level: intermediate
    source: "IRISET S-1 7.11"
    text: "How does a co-acting signal differ from a repeating signal? Say where each is placed and what each is for, keeping the two in separate sentences."
    points:
      - text: A co-acting signal is on the same post as the main signal.
        phrases: [same post|mast, shares post, acting|coacting below|under|beneath|lower]
        contradictions: [repeating|repeater same post]
      - text: It keeps the signal continuously in view past an obstruction.
        phrases: [continuous|continuously|always|throughout view|visible|visibility|seen|sight, acting|coacting bridge|overbridge|obstruction|obstructed|hidden|hides]
        contradictions: [repeating|repeater duplicate]
      - text: A repeating signal stands in rear of the main signal.
        phrases: [repeating|repeater rear|before|short, repeating|repeater separate|own post]
        contradictions: [acting|coacting rear]
      - text: It tells the aspect of a signal that cannot be seen from far enough.
        phrases: [tells|informs|reports|repeats|indicates aspect|condition, repeating|repeater curve|sighting, tells|informs|shows whether signal, advance|early information|warning]
        contradictions: [acting|coacting separate post]
    model_answer: A co-acting signal is a duplicate on the same post as the main signal. It keeps the signal continuously in view where a bridge hides it. A repeating signal stands in rear of the main signal. It tells the Loco Pilot the aspect of a signal that he cannot yet see.
    explanation: "A co-acting signal cures a break in the view, and is obeyed as the main signal itself. A repeating signal cures a short sighting distance, and only gives information."

  - id: s1-07-limit-boards
    type: written
    level: advanced
    source: "IRISET S-1 7.16(a), 7.16(b); IRSEM 7.3.5, 7.3.6"
    text: "Write a short note on the Shunting Limit Board and the Block Section Limit Board in multiple-aspect signalling. Say on which kind of line each is used, when each is needed, and how far they stand from the Home. Keep the two boards in separate sentences."
    points:
      - text: The Shunting Limit Board is used on a single line.
        phrases: [shunting single line, SLB single]
        contradictions: [shunting limit double]
      - text: It is needed for shunting in the face of an approaching train where there is no Advanced Starter.
        phrases: [shunting face|approaching train, no advanced starter, instead|place|lieu advanced starter, shunting after line clear]
        contradictions: [BSLB face, shunting limit trailing]
      - text: The Block Section Limit Board is used on a double line.
        phrases: [block double line, BSLB double]
        contradictions: [block limit single]
      - text: It is needed where the first points are trailing or there are none.
        phrases: [trailing points, no facing points]
        contradictions: [shunting limit trailing]
      - text: Each stands at least 180 m beyond the Home.
        phrases: ["180"]
    model_answer: The Shunting Limit Board is used at a class B station on a single line. It is needed for shunting in the face of an approaching train where there is no Advanced Starter. The Block Section Limit Board is used on a double line. It is needed where the first points are trailing or there are none. Each stands at least 180 m beyond the Home.
    explanation: "Both boards mark where the block section ends and the station section begins, when no signal or facing points do so. Each keeps a block overlap clear beyond the first stop signal."

  - id: s1-07-goods-warning-board
    type: numeric
    level: basic
    source: "IRISET S-1 7.16(d); IRSEM 7.2.1"
    text: "On level track, how far in rear of the first stop signal is the goods warning board placed?"
    unit: m
    answers: [1400]
    explanation: "It stands 1.4 km out, against 1 km for the passenger board, because goods trains take longer to stop. The distance is increased on a falling gradient."

  - id: s1-07-board-appearance
    type: match
    level: advanced
    source: "IRISET S-1 7.16"
    text: "Match each board to its appearance."
    pairs:
      - {prompt: Goods warning board, answer: "Black, with a yellow circle between two yellow bands"}
      - {prompt: Passenger warning board, answer: "Black, with diagonal yellow stripes"}
      - {prompt: Shunting Limit Board, answer: "Yellow, with a black cross and lettering"}
    distractors: ["White, with a red bar across it"]
    explanation: "The two warning boards stand at different distances, so a Loco Pilot must be able to tell them apart at a glance. A red bar on white is the face of a disc shunt signal."

  - id: s1-07-calling-on-lights
    type: cloze
    level: basic
    source: "IRISET S-1 7.9, 7.10; IRSEM 7.1.18"
    text: "A colour light calling-on signal shows [[1]] when it is ON and [[2]] when it is OFF."
    gaps:
      - {type: single, options: [{text: a miniature red light}, {text: no light, correct: true}, {text: two white lights}]}
      - {type: single, options: [{text: a miniature green light}, {text: two inclined white lights}, {text: a miniature yellow light, correct: true}]}
    explanation: "It has no aspect of its own at ON, when the stop signal above governs. Its OFF light is small and yellow, so that it cannot be taken for a running aspect."

  - id: s1-07-lettered-route-indicators
    type: multiple
    level: intermediate
    source: "IRISET S-1 7.15"
    text: "Which of these types of route indicator show the route as a letter or a figure?"
    options:
      - {text: "Stencil type", correct: true}
      - {text: "Junction type"}
      - {text: "Multi-lamp type", correct: true}
      - {text: "Banner type"}
    explanation: "Stencil and multi-lamp indicators spell out the line, such as M for main or a line number. A junction indicator shows a row of lights towards the turnout, and the banner is a kind of repeating signal."
