format: 1
topic: irsem-7-interlocking
title: "IRSEM: Interlocking and control panels"
questions:
  - id: irsem-7-kinds-of-locking
    type: match
    level: intermediate
    source: "IRSEM 7.6.1, 7.6.2, 7.6.4"
    text: "Match each kind of locking with what it does."
    pairs:
      - {prompt: "Approach locking", answer: "Holds the route if the signal is put back in front of a train"}
      - {prompt: "Back locking", answer: "Holds the route ahead of a train that has passed the signal"}
      - {prompt: "Track locking", answer: "Holds points while a vehicle stands on their track circuit"}
      - {prompt: "Locking of conflicting signals", answer: "Stops two movements from being signalled across each other"}
    distractors: ["Holds a signal at ON until the approaching train has stopped at it"]
    explanation: "Approach locking covers a train that may be unable to stop, and back locking takes over once it is past the signal. Track locking protects any vehicle on the points, signalled or not."

  - id: irsem-7-signal-put-back-route
    type: single
    level: intermediate
    source: "IRSEM 7.6.2(a), (c)"
    text: "A train is on the approach track when the Station Master puts the Home back to ON and applies emergency route release. The train stops short of the signal. When does the route become free?"
    options:
      - {text: "When the train has backed off the approach track"}
      - {text: "When the time delay has run out", correct: true}
      - {text: "As soon as the train comes to a stand"}
      - {text: "As soon as the Home shows red"}
    explanation: "The interlocking cannot tell whether the train will stop. It waits long enough for the train either to have stopped or to have entered the route, where back locking would hold it."

  - id: irsem-7-dead-approach-locking
    type: single
    level: advanced
    source: "IRSEM 7.6.2(c)"
    text: "A signal has no approach track circuit. It is taken OFF by mistake, with no train anywhere near, and the route is then cancelled. What happens?"
    options:
      - {text: "The route is held until a train has passed over it"}
      - {text: "The route is held for the full time delay", correct: true}
      - {text: "The route is released immediately"}
      - {text: "The route is held until a maintainer frees it"}
    explanation: "With no track circuit to show the approach clear, the interlocking has to assume that a train is there. This is called dead approach locking."

  - id: irsem-7-overlap-release
    type: multiple
    level: advanced
    source: "IRSEM 7.6.2(b)"
    text: "Which of these can release the overlap of a Home signal?"
    options:
      - {text: "A time delay after the train reaches the berthing track", correct: true}
      - {text: "Emergency route release", correct: true}
      - {text: "The train running on through the overlap", correct: true}
      - {text: "The train clearing the facing points at the entry"}
      - {text: "The Home going back to ON as the engine passes it"}
    explanation: "The overlap is needed until the train has either stopped or gone through. When it passes the Home or the entry points it is still moving towards the Starter, and may yet overrun."

  - id: irsem-7-approach-locking-for-shunt
    type: true-false
    level: intermediate
    source: "IRSEM 7.6.2(c)"
    text: "Approach locking and back locking are required for the routes of shunt and calling-on signals as well as for those of main signals."
    answer: true
    explanation: "Points that move under a slow movement will derail it just the same. The manual requires route holding for subsidiary signals too."

  - id: irsem-7-trailing-points-holding
    type: single
    level: advanced
    source: "IRSEM 7.6.3(b)"
    text: "Trains run through a lever-worked station at 100 km/h. No signal ahead locks its trailing points. Which trailing points need an arrangement to hold the route?"
    options:
      - {text: "Those more than 180 m from the signal that controls them", correct: true}
      - {text: "Those less than 180 m from the signal that controls them"}
      - {text: "Those more than 320 m from the cabin that works them"}
      - {text: "None, since route holding is only for facing points"}
    explanation: "Once the signal is put back behind the engine, its lever no longer locks the points. If they are far ahead, there is time to move them before the train gets there."

  - id: irsem-7-extent-of-track-circuiting
    type: single
    level: intermediate
    source: "IRSEM 7.6.4(b); 7.8.9, Table 3"
    text: "At a Standard II station with electronic interlocking, how much of the yard must have track circuits or axle counters?"
    options:
      - {text: "Every line and siding within station limits"}
      - {text: "The whole station section, on every line with direct reception", correct: true}
      - {text: "The point zones, but not the berthing tracks between them"}
      - {text: "The whole station section, but on the run-through lines alone"}
    explanation: "The operator may not be able to see the yard, so the equipment must prove every line on to which it can signal a train directly. Sidings need not be covered."

  - id: irsem-7-fouling-mark-new-work
    type: single
    level: advanced
    source: "IRSEM 7.6.5, note"
    text: "In new broad gauge work, the fouling mark between two converging lines is placed where their centres come closer than what distance?"
    options:
      - {text: "5,300 mm", correct: true}
      - {text: "4,265 mm"}
      - {text: "4,570 mm"}
      - {text: "4,725 mm"}
    explanation: "The figure is 5,300 mm for new works and alterations, and 4,265 mm for existing ones. Beyond the mark, a vehicle on one line infringes the clearance of the other."

  - id: irsem-7-station-master-control
    type: multiple
    level: intermediate
    source: "IRSEM 7.6.6(c)"
    text: "At a station worked from cabins, over which signals must the Station Master normally have slot control?"
    options:
      - {text: "The shunt signals"}
      - {text: "The Starters in rear of an Advanced Starter"}
      - {text: "The calling-on signals", correct: true}
      - {text: "The Home signals", correct: true}
      - {text: "The last stop signals", correct: true}
    explanation: "His control covers the signals that let a train into the station or out into a block section. Movements inside the station are left to the cabins."

  - id: irsem-7-home-proved-on
    type: single
    level: intermediate
    source: "IRSEM 7.6.7(b)"
    text: "A train has arrived complete, but a fault has left the Home showing yellow. What does the interlocking with the block instrument prevent?"
    options:
      - {text: "Sending bell signals to the station in rear"}
      - {text: "Nothing, since the train is complete"}
      - {text: "Closing the line and giving a fresh Line Clear", correct: true}
      - {text: "Taking the Starter OFF for the train that has arrived"}
    explanation: "A following train would find the Home OFF and run into the occupied line. The block therefore proves the first stop signal at ON before it can be made normal."

  - id: irsem-7-last-stop-signal-release
    type: short
    level: basic
    source: "IRSEM 7.6.7(a)"
    text: "Under absolute block working, the interlocking holds the last stop signal at ON until what has been obtained from the station ahead?"
    answers: ["line clear", "line clear permission", "permission to approach", "LC", "line clear indication"]
    explanation: "The last stop signal at OFF lets a train into the block section. It is therefore released by the block instrument, so that it cannot be cleared on the sending station's word alone."

  - id: irsem-7-advanced-starter-replacement
    type: single
    level: basic
    source: "IRSEM 7.6.8(a)"
    text: "What normally puts an Advanced Starter back to ON behind a departing train?"
    options:
      - {text: "The station ahead, when it turns to Train On Line"}
      - {text: "The Station Master, when he has seen the tail lamp"}
      - {text: "The train itself, as it enters the block section", correct: true}
      - {text: "A timer started when the signal was taken OFF"}
    explanation: "Replacement is automatic, so that forgetfulness cannot leave the signal OFF for a second train. The Station Master can also put it back by hand at any time."

  - id: irsem-7-points-after-arrival
    type: single
    level: intermediate
    source: "IRSEM 7.6.9(a)"
    text: "Soon after a train has arrived on the main line, the facing points behind it are set for the empty loop. What danger does this guard against?"
    options:
      - {text: "The points failing from lying too long one way"}
      - {text: "A following train passing the Home at ON", correct: true}
      - {text: "The standing train passing the Starter at ON"}
      - {text: "The track circuit failing to detect the standing train"}
    explanation: "If another train overruns the Home, it is then turned on to a clear line instead of into the rear of the first. The manual lists this among the ways of lessening the harm of a signal passed at danger."

  - id: irsem-7-points-on-failure
    type: single
    level: intermediate
    source: "IRSEM 7.6.10"
    text: "A cable fault cuts the control circuit of a set of points that is lying reverse. What must the points do?"
    options:
      - {text: "Stay in reverse but unlock"}
      - {text: "Stay locked in reverse", correct: true}
      - {text: "Return to normal and lock"}
      - {text: "Move to a middle position"}
    explanation: "For a signal the safe state is its most restrictive aspect, but for points it is to stay as they are. Any movement might take place under a train."

  - id: irsem-7-entry-exit
    type: single
    level: basic
    source: "IRSEM 7.7.1, 7.7.2(c)"
    text: "How does the operator of a route-setting panel signal a train into line 3?"
    options:
      - {text: "He moves each set of points, then presses the signal button"}
      - {text: "He presses the signal button, then moves each set of points"}
      - {text: "He presses the button of line 3 and the Station Master's key"}
      - {text: "He presses the buttons at the start and the end of the route", correct: true}
    explanation: "On the entry/exit principle he says only where the train is and where it is to go, and the interlocking moves the points. Setting points one by one belongs to non-route-setting panels."

  - id: irsem-7-station-master-key
    type: single
    level: basic
    source: "IRSEM 7.7.2(d)"
    text: "What is the Station Master's key on a control panel for?"
    options:
      - {text: "To prevent anyone else from working the panel", correct: true}
      - {text: "To reset the emergency counters"}
      - {text: "To release a locked route without the time delay"}
      - {text: "To open the relay room in an emergency"}
    explanation: "He takes it out when he leaves the panel. It gives him no power to override the interlocking or to alter the counters."

  - id: irsem-7-emergency-operation-design
    type: multiple
    level: intermediate
    source: "IRSEM 7.7.2(e), (f); 7.6.2(a)"
    text: "Which safeguards does the manual attach to emergency route release?"
    options:
      - {text: "It can be used only once in each shift"}
      - {text: "It needs the co-operation of the next station"}
      - {text: "It acts after a time delay", correct: true}
      - {text: "Each use is counted", correct: true}
      - {text: "It takes two steps to operate", correct: true}
    explanation: "Two steps prevent a slip of the finger, the delay lets an approaching train stop, and the counter makes each use accountable. It is the station's own operation."

  - id: irsem-7-relay-room-lock
    type: short
    level: basic
    source: "IRSEM 7.7.2(g)"
    text: "How many separate locks must secure the relay room of a station?"
    answers: ["two", "2", "double", "double lock", "two locks", "2 locks", "double locks", "double locking"]
    explanation: "The relay room is double locked, so that no one keyholder can get at the interlocking alone."

  - id: irsem-7-dual-vdu
    type: single
    level: intermediate
    source: "IRSEM 7.7.1(a), note"
    text: "What does the manual of 2021 require for operating a new electronic interlocking?"
    options:
      - {text: "Two control panels"}
      - {text: "Two video display units", correct: true}
      - {text: "One video display unit and a control panel"}
      - {text: "One video display unit alone"}
    explanation: "The second terminal keeps the station working if the first fails. Existing installations with one terminal and a panel may stay as they are."

  - id: irsem-7-token-working-standard
    type: single
    level: intermediate
    source: "IRSEM 7.8.9, Table 3"
    text: "Under the manual of 2021, at which standards of interlocking may a new installation use token block working?"
    options:
      - {text: "Standards I, II and III only"}
      - {text: "Standards I and II only"}
      - {text: "Standard I only", correct: true}
      - {text: "All four standards"}
    explanation: "From Standard II upwards the table excludes tokens. The older table of 2004 still allowed them at Standard II."

  - id: irsem-7-standard-iv-systems
    type: multiple
    level: advanced
    source: "IRSEM 7.8.9, Table 3"
    text: "Under the manual of 2021, which of these are required, and not merely desirable, for Standard IV?"
    options:
      - {text: "Automatic block signalling"}
      - {text: "Verification of the last vehicle", correct: true}
      - {text: "Centralised Traffic Control"}
      - {text: "Automatic train protection with cab signalling", correct: true}
      - {text: "Mobile train radio or an equivalent", correct: true}
    explanation: "At 160 km/h a missed signal must be caught by equipment, and the crew must be reachable. Centralised Traffic Control is only desirable, and absolute block with double Distants is still allowed."

  - id: irsem-7-existing-installations
    type: true-false
    level: intermediate
    source: "IRSEM 7.8.9, Table 3, note 2(i)"
    text: "A station commissioned long ago does not meet the minimum features of the 2021 manual. Trains may be allowed to go on running through it at the existing speed."
    answer: true
    explanation: "The table applies to future installations. Older ones may keep their speed, and their equipment, until they are replaced."

  - id: irsem-7-system-integrity-test
    type: single
    level: intermediate
    source: "IRSEM 7.8.5, 7.8.6"
    text: "The indoor and outdoor work for a new electronic interlocking is complete. What does the manual require before it is commissioned?"
    options:
      - {text: "System integrity tests", correct: true}
      - {text: "A week of non-interlocked working"}
      - {text: "A trial run at the full sectional speed"}
      - {text: "A fresh census of traffic"}
    explanation: "Each part may be right and the whole still wrong, for instance through crossed cables. These tests check the interlocking and the field equipment together, for relay and electronic installations alike."

  - id: irsem-7-slot-dispensed-with
    type: multiple
    level: advanced
    source: "IRSEM 7.6.6(c)(ii)"
    text: "Which of these are among the conditions for doing without the Station Master's slot on the Home signals?"
    options:
      - {text: "An Assistant Station Master in the cabin works the points, block instruments and signals", correct: true}
      - {text: "No train runs through the station at more than 50 km/h"}
      - {text: "Every Home has a calling-on signal"}
      - {text: "The Station Master does not allot the line", correct: true}
      - {text: "The reception lines are track circuited", correct: true}
    explanation: "The slot exists to enforce his choice of a clear line. It is needless when the person in the cabin makes that choice and the track circuits prove it."

  - id: irsem-7-block-through-interlocking
    type: true-false
    level: intermediate
    source: "IRSEM 7.8.9, Table 3, note 2(ii); 7.7.5(c)"
    text: "Where block working is done directly by the electronic interlocking, a separate block instrument must still be provided."
    answer: false
    explanation: "The interlocking then does the instrument's job. Its terminal has to display the block indications, such as Line Closed and Train Going To."
