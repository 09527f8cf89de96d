format: 1
topic: gr-3-defective-signals
title: "General Rules: Defective signals, and passing signals at ON"
questions:
  - id: gr-3-first-duty
    type: single
    level: basic
    source: "GR 3.68(1)"
    text: "A Station Master learns that one of his signals is not working properly. What must he do first?"
    options:
      - {text: "Enter it in the failure register"}
      - {text: "Inform the Controller"}
      - {text: "Send for the signal maintainer"}
      - {text: "Arrange for it to be at ON", correct: true}
    explanation: "All four have to be done, but a signal that may be showing a false OFF is an immediate danger. Reports and entries come after it has been made safe."

  - id: gr-3-points-under-defective-signal
    type: single
    level: intermediate
    source: "GR 3.68; SR 3.68.5 (South Central Railway)"
    text: "A Home has failed, and a train is to be received past it on a written authority. Under South Central Railway's Subsidiary Rules, how are the points that it detects dealt with?"
    options:
      - {text: "The signal maintainer certifies in writing that they are locked"}
      - {text: "They are set from the panel, and its indications are relied on"}
      - {text: "A pointsman clamps and padlocks them, and reports by telephone"}
      - {text: "The Station Master personally sees them set, clamped and padlocked", correct: true}
    explanation: "The signal may have failed because the points are wrong, so they count as non-interlocked. The Station Master may not pass this check to anyone else."

  - id: gr-3-outer-with-defective-home
    type: true-false
    level: intermediate
    source: "GR 3.69(4); SR 3.41 (South Central Railway)"
    text: "When the Home at a two-aspect station is defective, the Outer has to be treated as defective too."
    answer: true
    explanation: "The Outer may be taken OFF only after the Home. When the Home fails, the procedure for a defective approach signal applies to both."

  - id: gr-3-forms
    type: match
    level: intermediate
    source: "GR 3.69, 3.70, 3.51; SR 3.69.1, 3.69.3, 3.70.1, 3.51.6 (South Central Railway)"
    text: "Match each document with its use."
    pairs:
      - {prompt: "T/369(1)", answer: "Advance authority, given at a station in rear, to pass a defective approach signal"}
      - {prompt: "T/369(3b)", answer: "Authority to pass a defective signal, given by the station where it stands"}
      - {prompt: "S&T T/351", answer: "Notice of disconnection and reconnection of signalling gear"}
      - {prompt: "Paper Line Clear Ticket", answer: "Authority to proceed into an absolute block section"}
    distractors: ["Order to observe a temporary speed restriction"]
    explanation: "T/369(1) is issued in rear, and T/369(3b) where the defective signal stands. Neither is an authority to enter an absolute block section."

  - id: gr-3-advance-authority-no-hand-signal
    type: single
    level: intermediate
    source: "GR 3.80(1)(a); SR 3.69.2 (South Central Railway)"
    text: "A Loco Pilot holds an advance authority for the defective Home ahead. As he nears it he sees nobody at its foot. What does he do?"
    options:
      - {text: "Whistles, and passes it at walking pace"}
      - {text: "Passes it, and stops at the facing points"}
      - {text: "Stops at the signal", correct: true}
      - {text: "Passes it at 15 km/h"}
    explanation: "The form was written before he left the station in rear, and cannot say that the route is ready now. It is good only together with a Proceed hand signal at the foot of the signal."

  - id: gr-3-speed-past-defective-home
    type: numeric
    level: basic
    source: "GR 3.80(2)"
    text: "What is the highest speed at which a train may pass a defective Home with proper authority?"
    unit: km/h
    answers: [15]
    explanation: "With the signal out of order, the interlocking no longer vouches for the route. The limit is the same as that over non-interlocked facing points."

  - id: gr-3-authority-after-stopping
    type: multiple
    level: intermediate
    source: "GR 3.69(3), 3.80(1)(b)"
    text: "A train has stopped at a defective Home, of which its Loco Pilot had no warning. By which means can the Station Master authorise it to pass?"
    options:
      - {text: "A Proceed hand signal alone, shown at the foot of the signal"}
      - {text: "The shunt signal next ahead of the Home"}
      - {text: "The calling-on signal below the Home", correct: true}
      - {text: "The signal post telephone, as special instructions lay down", correct: true}
      - {text: "A written authority delivered at the signal, with a hand signal", correct: true}
    explanation: "Each accepted means shows beyond doubt that the Station Master has authorised this train past this signal. A bare hand signal does not."

  - id: gr-3-when-no-advice-to-rear
    type: single
    level: advanced
    source: "GR 3.69(1)"
    text: "A Home has failed at ON. In which case need the Station Master NOT have Loco Pilots warned at a station in rear?"
    options:
      - {text: "The Home has a calling-on signal below it", correct: true}
      - {text: "The trains are all booked to stop"}
      - {text: "The failure has happened in daylight"}
      - {text: "The Home is preceded by two Distants"}
    explanation: "A calling-on signal or a signal post telephone lets him authorise a train at the signal without delay. Otherwise he advises the stations in rear, so that an advance authority can be issued."

  - id: gr-3-line-clear-with-advance-authority
    type: single
    level: advanced
    source: "GR 3.69(3)(a)"
    text: "The Home of a class B station is defective, and a train is to be given an advance authority to pass it. When must the conditions for taking that Home OFF be met?"
    options:
      - {text: "Before Line Clear is given for the train", correct: true}
      - {text: "Before the train passes the Distant"}
      - {text: "Only after the train has stopped at the Home"}
      - {text: "Before the hand signalman goes out to the Home"}
    explanation: "The Loco Pilot will come expecting to pass the signal without stopping. The reception line is therefore made ready before the train is accepted at all."

  - id: gr-3-signal-post-telephone
    type: single
    level: intermediate
    source: "GR 3.69(3)(d); South Central Railway training slides on GR chapter III"
    text: "A Station Master authorises a train past a defective Home over the signal post telephone. In South Central Railway's practice, what does he give the Loco Pilot to confirm the authority?"
    options:
      - {text: "A private number", correct: true}
      - {text: "The reading of the route counter"}
      - {text: "The Controller's order number"}
      - {text: "The number of a T/369(1) form"}
    explanation: "The General Rule leaves the method to special instructions. South Central Railway's practice is to give a private number, and only after the route has been set and locked."

  - id: gr-3-home-stuck-off
    type: multiple
    level: advanced
    source: "GR 3.68; SR 3.68.5, 3.68.7, 3.69.4 (South Central Railway)"
    text: "A Home is stuck in the OFF position and cannot be put back. Under South Central Railway's Subsidiary Rules, what must be done?"
    options:
      - {text: "Its calling-on signal is kept OFF as a warning"}
      - {text: "A railway servant shows a Stop hand signal at its foot", correct: true}
      - {text: "Trains are received on its aspect whenever the route is correct"}
      - {text: "Its light is put out or covered", correct: true}
      - {text: "The route is clamped and padlocked before Line Clear is given", correct: true}
    explanation: "A false OFF is the most dangerous of failures. The aspect is hidden and replaced by a hand signal, and is never used, even when it happens to be right."

  - id: gr-3-defective-starter
    type: single
    level: basic
    source: "GR 3.70(1); SR 3.70.1 (South Central Railway)"
    text: "A Starter that protects points is defective and has no calling-on signal. The Advanced Starter is working. What does the Loco Pilot need in order to pass the Starter?"
    options:
      - {text: "T/369(3b) and a Proceed hand signal at the Starter", correct: true}
      - {text: "T/369(3b) alone, since the Advanced Starter is OFF"}
      - {text: "A Paper Line Clear Ticket alone"}
      - {text: "T/369(1) and a Proceed hand signal at the Starter"}
    explanation: "The form is his authority, and the hand signal shows that the points are ready at that moment. The Advanced Starter at OFF still serves as his authority to enter the block section."

  - id: gr-3-advanced-starter-hand-signal
    type: single
    level: intermediate
    source: "GR 3.70(2)"
    text: "A train is being authorised in writing past a defective Advanced Starter. When must a hand signal be shown at that signal as well?"
    options:
      - {text: "When the train carries passengers"}
      - {text: "When the line is a single line"}
      - {text: "When the signal protects points", correct: true}
      - {text: "When it is dark or foggy"}
    explanation: "An Advanced Starter normally lies beyond all points, so there is nothing for a hand signalman to vouch for. One that protects points, such as those of a slip siding, is the exception."

  - id: gr-3-last-stop-signal-double-line
    type: single
    level: intermediate
    source: "GR 3.70, 3.81(2); SR 3.70.1 (South Central Railway)"
    text: "On a double line under absolute block, the last stop signal cannot be taken OFF, although Line Clear has been obtained. On what authority does the train enter the block section?"
    options:
      - {text: "A Paper Line Clear Ticket", correct: true}
      - {text: "A T/369(3b) form by itself"}
      - {text: "A shunting order on T/806"}
      - {text: "A caution order on T/409"}
    explanation: "On a double line that signal at OFF is itself the authority to proceed. When it fails, a ticket showing that Line Clear has been obtained takes its place."

  - id: gr-3-run-through-with-defective-starter
    type: true-false
    level: intermediate
    source: "GR 3.70(3), 3.81(1)"
    text: "To save time, the authority to pass a defective Starter may be handed up to a train as it runs through the station at 15 km/h."
    answer: false
    explanation: "The train must be stopped at the station where the departure signal is defective. Only for an approach signal is there a procedure that avoids a stop."

  - id: gr-3-class-c-home-defective
    type: single
    level: advanced
    source: "GR 3.70, 3.81(2)"
    text: "On a double line, the Home of a class C station is defective. Why does a train need a written authority to proceed, and not merely permission to pass the signal?"
    options:
      - {text: "That Home is also the station's last stop signal", correct: true}
      - {text: "That Home always protects facing points"}
      - {text: "A class C station has no block instruments"}
      - {text: "A class C station may not give hand signals"}
    explanation: "The one stop signal of a class C station lets trains into the next block section. Passing it at ON therefore needs an authority to proceed, and not only permission to pass a signal."

  - id: gr-3-restart-after-passing-starter
    type: single
    level: advanced
    source: "GR 3.70; SR 3.70.2 (South Central Railway)"
    text: "A train runs a coach length past a Starter at ON and stops, well short of the Advanced Starter. All is found safe, and it is to go on. Under South Central Railway's Subsidiary Rules, what does the Loco Pilot need besides the usual authority to pass that signal?"
    options:
      - {text: "A private number from the station ahead"}
      - {text: "The Starter to be taken OFF behind the engine"}
      - {text: "A Paper Line Clear Ticket for the section"}
      - {text: "A restart memo countersigned by the Guard", correct: true}
    explanation: "The restart memo comes on top of the usual authority for a defective Starter. The Advanced Starter has not been passed, so it can be taken OFF in the usual way and no ticket is needed."

  - id: gr-3-automatic-last-stop-speed
    type: single
    level: advanced
    source: "GR 3.70; form T/369(3b) (South Central Railway)"
    text: "On a double line with automatic block, a train is authorised in writing past a defective last stop signal, in clear daylight. On South Central Railway's current form, what limit applies as far as the next automatic signal?"
    options:
      - {text: "10 km/h", correct: true}
      - {text: "15 km/h"}
      - {text: "25 km/h"}
      - {text: "30 km/h"}
    explanation: "No Line Clear has been taken, and the signal may be at ON because the section is occupied. The train must be able to stop short of whatever is there."

  - id: gr-3-distant-stuck-off
    type: single
    level: advanced
    source: "GR 3.71(1)"
    text: "A Distant is stuck at green and cannot be put to ON. How are trains dealt with?"
    options:
      - {text: "They are warned in rear, and pass the Distant at 15 km/h without stopping"}
      - {text: "They are warned in rear, stopped at the Distant and hand-signalled past it", correct: true}
      - {text: "They run normally, with the Home always taken OFF in good time"}
      - {text: "They are given T/369(3b) at the Home"}
    explanation: "A false green takes away the only warning of the Home. A Stop hand signal is shown at its foot, its light is put out at night, and each train is stopped there before being hand-signalled on."

  - id: gr-3-ib-distant-stuck-off
    type: true-false
    level: advanced
    source: "GR 3.71(2)"
    text: "If the Distant of an Intermediate Block Post cannot be kept at ON, the IB stop signal may still be worked normally."
    answer: false
    explanation: "The IB stop signal is then kept at ON and treated as defective too. The two portions are worked as one block section."

  - id: gr-3-gate-signal-wait
    type: cloze
    level: basic
    source: "GR 3.73(2)(a)"
    text: "A train stops at a gate stop signal that is at ON and has a G marker. The Loco Pilot waits [[1]] by day or [[2]] by night, and may then draw cautiously up to [[3]]."
    gaps:
      - type: single
        options:
          - {text: "three minutes"}
          - {text: "two minutes"}
          - {text: "five minutes"}
          - {text: "one minute", correct: true}
      - type: single
        options:
          - {text: "five minutes"}
          - {text: "two minutes", correct: true}
          - {text: "one minute"}
          - {text: "ten minutes"}
      - type: single
        options:
          - {text: "the next station"}
          - {text: "the next Distant"}
          - {text: "the next stop signal"}
          - {text: "the level crossing", correct: true}
    explanation: "The wait gives the gateman time to close the gate and clear the signal. After it the marker authorises a movement only as far as the crossing, which may still be open."

  - id: gr-3-gateman-signalling
    type: single
    level: intermediate
    source: "GR 3.73(2)(b)"
    text: "After the prescribed wait, a train draws past a gate signal at ON that has a G marker. The gateman is at the closed gate, showing a Proceed hand signal. What does the Loco Pilot do?"
    options:
      - {text: "Goes over the crossing cautiously, without stopping again", correct: true}
      - {text: "Stops short of the crossing, and has his assistant check the locks"}
      - {text: "Resumes full speed at once, since the gate is closed"}
      - {text: "Stops short of the crossing, and takes a written memo"}
    explanation: "The gateman's hand signal vouches for the gate. A second stop is needed only if he is absent or is giving no signal."

  - id: gr-3-gateman-absent
    type: order
    level: intermediate
    source: "GR 3.73; SR 3.73.1, 3.73.2 (South Central Railway)"
    text: "A gate signal with a G marker stays at ON. The gate turns out to be open, and the gateman is missing. Put the crew's actions in order."
    items:
      - "Wait the prescribed time at the signal"
      - "Draw ahead and stop short of the crossing"
      - "Close and lock the gate against the road"
      - "Hand-signal the train over the crossing"
      - "Reopen the gate to the road"
      - "Stop at the next station and report"
    explanation: "The crew do the gateman's work for their own train, and do not leave the road blocked. The report lets the Station Master warn other trains and find a relief."

  - id: gr-3-gate-signal-without-marker
    type: single
    level: advanced
    source: "GR 3.73(3)"
    text: "A Loco Pilot stops at a gate stop signal at ON, and finds that it has no G marker. How may he go on?"
    options:
      - {text: "After the usual wait, just as if it had the marker"}
      - {text: "Only as the special instructions for it lay down", correct: true}
      - {text: "At once, as far as the crossing, whistling continuously"}
      - {text: "After waiting five minutes, at not more than 15 km/h"}
    explanation: "It is the G marker that lets him pass on his own responsibility. The marker is withheld where that would be unsafe."

  - id: gr-3-doubtful-aspects
    type: multiple
    level: intermediate
    source: "GR 3.74(1)"
    text: "In which of these cases must a Loco Pilot act as if a manual colour light stop signal were at ON?"
    options:
      - {text: "It shows a white light in place of a colour", correct: true}
      - {text: "It shows red and green together", correct: true}
      - {text: "It shows no light", correct: true}
      - {text: "It shows two yellow lights, one above the other"}
      - {text: "It shows yellow, where he expected green"}
    explanation: "A missing, imperfect or contradictory aspect is read as the most restrictive that the signal can give. Single and double yellow are proper aspects, to be obeyed as shown."

  - id: gr-3-flickering-signal
    type: numeric
    level: advanced
    source: "GR 3.74; SR 3.74 (South Central Railway)"
    text: "A train has stopped at a signal that was bobbing between red and green. Under South Central Railway's Subsidiary Rules, for how long must an aspect stay steady before the Loco Pilot may act on it?"
    unit: s
    answers: [60]
    explanation: "A flickering signal counts as showing its most restrictive aspect. If it does not hold one aspect for a full minute, it is treated as defective."

  - id: gr-3-ib-signal-whom-to-call
    type: single
    level: basic
    source: "GR 3.75(1)"
    text: "A train stops at an Intermediate Block stop signal at ON. Whom does the Loco Pilot call on the signal post telephone?"
    options:
      - {text: "The Station Master of the block station ahead"}
      - {text: "The Station Master of the block station in rear", correct: true}
      - {text: "The gateman of the nearest level crossing"}
      - {text: "The Section Controller"}
    explanation: "The signal is worked from the station in rear, which alone knows whether it holds Line Clear for the train from the station ahead."

  - id: gr-3-ib-signal-no-telephone
    type: cloze
    level: intermediate
    source: "GR 3.75(3)"
    text: "An Intermediate Block stop signal is at ON and its telephone is dead. The Loco Pilot waits [[1]] minutes, then goes on at no more than [[2]] km/h if he has a good view, or [[3]] km/h if he has not."
    gaps:
      - type: single
        options:
          - {text: "five", correct: true}
          - {text: "one"}
          - {text: "two"}
          - {text: "ten"}
      - type: single
        options:
          - {text: "25"}
          - {text: "10"}
          - {text: "30"}
          - {text: "15", correct: true}
      - type: single
        options:
          - {text: "8", correct: true}
          - {text: "10"}
          - {text: "15"}
          - {text: "5"}
    explanation: "He has no Line Clear, and a train may be standing anywhere ahead. He must be able to stop short of it, and reports the failure at the next block station."

  - id: gr-3-ib-signal-known-defective
    type: single
    level: advanced
    source: "GR 3.75(4)"
    text: "Before sending a train, a Station Master knows that his Intermediate Block stop signal is defective. How is the train worked?"
    options:
      - {text: "On a caution order, at 15 km/h all the way to the next station"}
      - {text: "On the last stop signal as usual, stopping at the IB signal to telephone for a private number"}
      - {text: "With Line Clear to the next station and a written authority, but stopping and waiting at the signal"}
      - {text: "With Line Clear to the next station and a written authority, not stopping at the signal", correct: true}
    explanation: "The two portions are treated as one block section. The whole of it is then known to be clear, so there is no reason to stop or to crawl."

  - id: gr-3-after-passing-ib-at-on
    type: single
    level: advanced
    source: "GR 3.75; Railway Board letter of 11 September 1985"
    text: "A train has passed an Intermediate Block signal at ON, its Loco Pilot having found the telephone dead. When may the station in rear send another train?"
    options:
      - {text: "When that train is 400 m beyond the Intermediate Block signal"}
      - {text: "When that train is known to have arrived complete at the station ahead", correct: true}
      - {text: "When the usual running time to the station ahead has gone by"}
      - {text: "When the Intermediate Block signal is seen to be back at ON"}
    explanation: "The section ahead may now hold two trains, which the block instrument cannot account for. Normal working resumes only when their complete arrival has been verified."

  - id: gr-3-calling-on-seen-early
    type: single
    level: intermediate
    source: "GR 3.79, 3.45"
    text: "While still approaching a Home at ON, a Loco Pilot sees that the calling-on signal below it is already OFF. What must he do?"
    options:
      - {text: "Pass it without stopping, ready to stop at the Starter"}
      - {text: "Stop at the Home, and only then draw ahead with caution", correct: true}
      - {text: "Stop at the Home, and wait there until the Home itself comes OFF"}
      - {text: "Pass it without stopping, at not more than 15 km/h"}
    explanation: "He is always governed first by the stop signal. The calling-on signal, which should not have been OFF so soon, applies only to a train that has come to a stand."

  - id: gr-3-route-indicator-dark
    type: single
    level: intermediate
    source: "GR 3.19; SR 3.19.2 (South Central Railway)"
    text: "The Home at a station is to be taken OFF for the loop, but its route indicator is not working. How is the Home regarded?"
    options:
      - {text: "As a calling-on signal"}
      - {text: "As a signal that is defective", correct: true}
      - {text: "As OFF for the main line"}
      - {text: "As OFF for the loop, at 15 km/h"}
    explanation: "A yellow with no route indication reads as the main line, and the train would take the turnout too fast. The indicator is part of the signal, so the whole signal is defective."

  - id: gr-3-repeater-failed
    type: single
    level: advanced
    source: "GR 3.23; SR 3.23.2 (South Central Railway)"
    text: "A colour light stop signal cannot be seen from the cabin, and its repeater there has failed. What follows?"
    options:
      - {text: "The signal is worked as usual by day only"}
      - {text: "The signal is left OFF until the repeater is mended"}
      - {text: "The signal is worked as usual, and the fault is reported"}
      - {text: "The signal is treated as defective", correct: true}
    explanation: "The operator can no longer know what the signal is showing, or that it has gone back to ON. It is not taken OFF for any train until he can."

  - id: gr-3-defect-remedied
    type: true-false
    level: basic
    source: "GR 3.76"
    text: "When a defective signal has been put right, the Station Master must tell everyone whom he had told of the failure."
    answer: true
    explanation: "Otherwise the station in rear would go on issuing authorities for a signal that is working. A Loco Pilot should never hold permission to pass a red that really means stop."

  - id: gr-3-station-master-duties
    type: written
    level: intermediate
    source: "GR 3.68(1)"
    text: "State what the General Rules require a Station Master to do as soon as he learns that one of his signals is defective."
    points:
      - text: "He has the signal placed at ON."
        phrases:
          - "put|puts|place|places|placed|keep|keeps|kept|restore|restores|bring|brings signal on|danger|red"
          - "back danger|red"
          - "most restrictive"
      - text: "He posts a competent railway servant at its foot with hand signals."
        phrases:
          - "hand signal|signals"
          - "depute|deputes|send|sends|post|posts servant|staff|pointsman|man|person|porter"
          - "servant|staff|pointsman|man foot"
      - text: "He arranges proper authority for trains to pass it."
        phrases:
          - "authority|authorise|authorises|authorize"
          - "369"
          - "calling on"
          - "pilot|piloted|piloting trains"
      - text: "He reports it to the signal staff."
        phrases:
          - "maintainer|ESM|technician"
          - "signal|signalling inspector|engineer|department"
          - "inform|informs|report|reports|advise|advises|memo S&T"
          - "inform|informs|report|reports|advise|advises signal staff"
      - text: "He tells the Controller."
        phrases:
          - "controller"
          - "inform|informs|report|reports|advise|advises|tell|tells control"
    model_answer: "He has the signal placed at ON, and posts a competent railway servant at its foot with hand signals. He gives trains the proper authority to pass it. He reports the failure to the signal maintainer and to the Controller."
    explanation: "Safety comes first: a signal at ON, and someone at its foot. Traffic is then kept moving under the rules for defective signals while the fault is reported and repaired."

  - id: gr-3-warner-with-defective-stop-signal
    type: single
    level: intermediate
    source: "GR 3.72"
    text: "The main line Starter of a two-aspect station is defective. The Warner itself is in order. How is the Warner worked for that line?"
    options:
      - {text: "It is taken OFF once a hand signalman is at the Starter"}
      - {text: "It is taken OFF for trains that hold an advance authority"}
      - {text: "It is kept at ON until the Starter is repaired", correct: true}
      - {text: "It is taken OFF by day, but kept at ON by night"}
    explanation: "A Warner at OFF promises that every stop signal ahead is OFF. That cannot be true while one of them is out of order."
