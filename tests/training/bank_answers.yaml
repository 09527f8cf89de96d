# Model-written answers to typed questions on S-1 chapters 13 to 20, IRSEM 7 and GR 3, in other words than the keys.
s1-13-absolute-block-essentials:
  right:
    - "SM must get line clear from station ahead before starting the train. Block section should be clear upto FSS plus block overlap of 180 m. On single line opposing trains are not allowed in the section."
    - "Permission to approach is needed from the next station. It is given when the line is free up to the home signal and an adequate distance. In single line no train must be coming from the other end."
    - "The SM has to get line clear from the next station before he sends the train. The track should be free upto the FSS and the block overlap also. In single line there should be no train coming from the opposite side."
    - "Train cannot start without line clear of station ahead. Line must be clear up to home signal and 180 m beyond it. For single line no opposing train should be in section."
    - "No train can leave a block station unless Line Clear has been received from the station in advance. On double line, Line Clear is not given unless the line is clear up to the first stop signal and for an adequate distance beyond it. On single line the same applies for trains in the same direction, and the section must also be clear of trains coming from the opposite direction. The adequate distance is 400 m in two aspect and 180 m in multiple aspect signalling."
  wrong:
    - "The train leaves ten minutes after the previous one. The driver keeps a sharp lookout and the guard protects the rear."
    - "A train may leave ten minutes after the previous one with the permission of the Controller. The line has to be clear only up to the Distant signal. On single line opposing trains are allowed with a caution order."
s1-13-automatic-block-essentials:
  right:
    - "Block section and station yards are fully track circuited. It is divided into auto sections. Each section has a stop signal at its start. The signal clears only when the section and 120 m overlap are clear. The signal is replaced to ON by the passage of the train, not manually."
    - "Whole line is track circuited. It is split in small blocks and every block has a colour light signal at entry. Signal becomes yellow only when the track is free up to next signal plus 120 m. When train crosses the signal it turns red."
    - "Axle counters are provided throughout. The line between stations is divided into a number of sections, protected by multi aspect signals. For off aspect one section and overlap must be clear. Passage of train puts the signal back to on."
    - "The line is provided with continuous track circuits or axle counters. The line between two stations may be divided into a number of automatic signalling sections, and entry into each is governed by a multiple aspect colour light stop signal. The track circuits control the signals so that a signal cannot come OFF unless the line is clear up to the next signal and 120 m beyond it. The signal goes back to ON automatically as soon as a train passes it."
  wrong:
    - "The station masters exchange line clear on block instruments for each train. The driver carries a token."
    - "Only the station yards have track circuits. The Station Master takes each signal OFF after getting Line Clear on the block instrument, and puts it back to ON by hand after the train passes. Semaphore signals are used."
s1-13-automatic-gate-signal-procedure:
  right:
    - "LP halts and waits 1 min in day and 2 min at night. When A marker is glowing he follows automatic signal rules. When it is extinguished he moves slowly and stops before the gate. After checking that the gate is closed and getting green flag from gateman he proceeds."
    - "He stops in rear of the signal and waits one minute by day or two minutes by night. If the A is lit, the gate is closed and he treats it as an automatic signal: he whistles, exchanges signals with the Guard and proceeds with great caution at not more than 15 kmph up to the next signal. If the A is dark, after the same wait he draws ahead cautiously and stops short of the level crossing. After making sure that the gates are closed and locked and getting the gateman's hand signal, he goes on cautiously to the next signal."
  wrong:
    - "He waits five minutes and telephones the station in rear. Then he takes a written authority and goes at 25 kmph."
    - "If the A is lit he passes the signal at normal speed without stopping. If the A is dark he waits five minutes and then gets a written authority from the Station Master."
s1-14-intermediate-block-post-class:
  right:
    - "Class 'C'"
  wrong:
    - "B"
s1-14-class-a-and-b-differences:
  right:
    - "Class B has a station section, class A has none. Shunting can be done at class B after giving line clear. Class A is found only in two aspect signalling."
    - "In A class there is no station section. Shunting can be done at B class even after granting line clear. A class is only with 2 aspect signals."
    - "Class A has no outer signal. B class can handle more trains. At class A obstruction is protected by two stop signals."
    - "At a class A station Line Clear can be given only if the reception line is clear up to the Starter, whereas at class B it can be given even when the reception line is occupied. Class A has no station section but class B has one. Shunting in the face of an approaching train is not possible at class A, while at class B it can be done inside the station section."
  wrong:
    - "Class B has only two aspect signals. In class B an obstruction is protected by two stop signals. Class B has no Outer."
    - "Class A has a station section and class B has no station section. Shunting is allowed in class A but not in class B. Class A can handle more trains."
    - "Class A has a station section and class B has none. Shunting in the face of an approaching train is allowed at class A but not at class B. Class A stations have more platforms and higher earnings."
s1-14-basis-of-classification:
  right:
    - "It depends on minimum signalling equipment provided. A class: line should be free upto starter. B class: it has a station section and shunting is possible. C class: previous train must pass 400 m beyond home and keep going. D class: flag station."
    - "The classification is based on the conditions for granting Line Clear, and on the minimum signals provided. At class A, Line Clear is not given unless the reception line is clear for 400 m beyond the Home or up to the Starter. At class B, Line Clear may be given before the reception line in the station section is clear. Class C is a block hut, where the previous train must have passed 400 m beyond the Home and be continuing its journey. Class D is a non-block station or halt."
  wrong:
    - "It is based on earnings and passengers. A is a junction, B is a wayside station, C is a halt and D is a goods yard."
    - "The division is based on passenger earnings. Class A stations are big junctions, class B are district towns, class C are suburban stations and class D are goods yards."
s1-15-gauge-tie-plate:
  right:
    - "Gauge tie-plate"
  wrong:
    - "stretcher bar"
s1-15-old-and-revised:
  right:
    - "Std II is now 110 kmph instead of 75. Std III is reduced from unrestricted to 140 kmph. Std IV of 160 kmph is new."
    - "Std II was increased to 110 and Std III reduced to 140. Std IV was added."
    - "Earlier there were three standards and now there are four standards. Double distant is now a must for std III. Speed of std II is increased to 110 kmph."
    - "The speed for Standard II was raised from 75 to 110 kmph. Standard III, which earlier had unrestricted speed, is now limited to 140 kmph. A new Standard IV was introduced for speeds up to 160 kmph."
  wrong:
    - "Standard I was raised to 75 kmph. Isolation is no longer needed. Token working was made compulsory."
    - "Standard I was raised from 50 to 75 kmph. Standard II was reduced from 110 to 75 kmph. Standard IV was abolished and isolation is no longer needed."
s1-16-bursting:
  right:
    - "Trailed-through"
  wrong:
    - "derailed"
s1-17-purpose-in-own-words:
  right:
    - "Before the signal is taken off the slot ensures correct setting and locking of points and that the line is clear. This is maintained till the train movement is completed."
    - "The other cabin confirms that the route is properly set and the track is free. After that nobody can make a conflicting move and points cannot be changed till the train has arrived."
    - "To ensure correct setting of points and that there is no obstruction on reception line. It also prevents fouling movements."
    - "Slotting ensures that the Home cannot be taken OFF until the other cabin has correctly set the points on the line and overlap, locked the facing points and seen that the line is clear. Afterwards it keeps these conditions until the train has arrived, so the points cannot be changed and no conflicting movement can be made. Any of the controlling cabins can put the signal back to ON in an emergency."
  wrong:
    - "It lets two cabins take the signal off, so that trains can be received faster."
    - "Slotting lets either cabin take the Home OFF on its own, to save time. Once the signal is OFF the points are free to be moved for shunting, and only the cabin that works it can put it back."
s1-18-cattle-crossing:
  right:
    - "'D' class"
  wrong:
    - "C class"
s1-18-describing-a-gate:
  right:
    - "The gate is connected with signals so that signal can be cleared only after the gate is locked. Types are lifting boom and swing leaf. As per TVU they are special class, A, B1, B2 and C, B being split in two."
    - "An interlocked gate is one which is protected by signals, and the signals cannot be taken OFF until the gate is closed and locked against road traffic. By barrier, gates are swing gates, lifting barriers and movable barriers. By TVU, road crossings are classed as Special, A, B and C class; D class is for cattle."
  wrong:
    - "It is a gate with a telephone. Gates are manned or unmanned. The classes are I, II and III."
    - "An interlocked gate is one which the gateman padlocks after exchanging private numbers. Gates are wooden or steel. The classes are I, II and III according to the width of the road."
s1-19-ways-to-raise-capacity:
  right:
    - "Split the longer block sections with new crossing stations. Provide tokenless instruments. Improve punctuality."
    - "Provide extra loop lines, use more powerful locos and go for automatic signalling."
    - "Open more crossing stations so that the block sections become shorter. Replace token instruments with tokenless block working and provide panel interlocking to cut the block operation time. Raise the speed of goods trains by using more powerful locomotives."
  wrong:
    - "Make the block sections longer and close the small stations. Go back to token working."
    - "Close some crossing stations so that the block sections are longer. Impose speed restrictions on the goods trains. Increase the block operation time."
gr-3-banner-flag:
  right:
    - "A banner flag"
  wrong:
    - "red flag"
gr-3-visibility-test-object:
  right:
    - "V.T.O."
    - "The Visibility Test Post (VTP)"
  wrong:
    - "fog signal post"
gr-3-station-master-duties:
  right:
    - "SM keeps the signal at danger and sends a pointsman with flags. Trains are passed on T/369(3b). He informs ESM and section control."
    - "He must immediately arrange to put the signal back to ON if it is not already so. He deputes a competent railway servant with hand signals and detonators at the foot of the signal until it is repaired. Trains are passed as per GR 3.69 and 3.70, on written authority or the calling-on signal. He reports the failure to the signal maintainer and also to the Section Controller."
  wrong:
    - "He keeps the signal off so that trains are not delayed, and repairs it himself."
    - "He should keep the signal OFF so that trains are not detained. He need not inform the Controller. He tries to repair the signal himself and tells Loco Pilots on the walkie-talkie to ignore it."
irsem-7-crank-handle:
  right:
    - "Crank-handle"
  wrong:
    - "point lever"
irsem-7-last-stop-signal-release:
  right:
    - "Line-clear"
  wrong:
    - "private number"
irsem-7-relay-room-lock:
  right:
    - "Two"
  wrong:
    - "one"
