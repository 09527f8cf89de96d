# Model-written answers to typed questions on S-1 chapters 13 to 20, IRSEM 7 and GR 3, in other words than the keys.
s1-13-absolute-block-essentials:
  right:
    - "The SM has to get line clear from the next station before he sends the train. The track should be free upto the FSS and the block overlap also. In single line there should be no train coming from the opposite side."
    - "Train cannot start without line clear of station ahead. Line must be clear up to home signal and 180 m beyond it. For single line no opposing train should be in section."
  wrong:
    - "The train leaves ten minutes after the previous one. The driver keeps a sharp lookout and the guard protects the rear."
s1-13-automatic-block-essentials:
  right:
    - "Whole line is track circuited. It is split in small blocks and every block has a colour light signal at entry. Signal becomes yellow only when the track is free up to next signal plus 120 m. When train crosses the signal it turns red."
    - "Axle counters are provided throughout. The line between stations is divided into a number of sections, protected by multi aspect signals. For off aspect one section and overlap must be clear. Passage of train puts the signal back to on."
  wrong:
    - "The station masters exchange line clear on block instruments for each train. The driver carries a token."
s1-13-automatic-gate-signal-procedure:
  right:
    - "LP halts and waits 1 min in day and 2 min at night. When A marker is glowing he follows automatic signal rules. When it is extinguished he moves slowly and stops before the gate. After checking that the gate is closed and getting green flag from gateman he proceeds."
  wrong:
    - "He waits five minutes and telephones the station in rear. Then he takes a written authority and goes at 25 kmph."
s1-14-intermediate-block-post-class:
  right:
    - "Class 'C'"
  wrong:
    - "B"
s1-14-class-a-and-b-differences:
  right:
    - "In A class there is no station section. Shunting can be done at B class even after granting line clear. A class is only with 2 aspect signals."
    - "Class A has no outer signal. B class can handle more trains. At class A obstruction is protected by two stop signals."
  wrong:
    - "Class B has only two aspect signals. In class B an obstruction is protected by two stop signals. Class B has no Outer."
    - "Class A has a station section and class B has no station section. Shunting is allowed in class A but not in class B. Class A can handle more trains."
s1-14-basis-of-classification:
  right:
    - "It depends on minimum signalling equipment provided. A class: line should be free upto starter. B class: it has a station section and shunting is possible. C class: previous train must pass 400 m beyond home and keep going. D class: flag station."
  wrong:
    - "It is based on earnings and passengers. A is a junction, B is a wayside station, C is a halt and D is a goods yard."
s1-15-gauge-tie-plate:
  right:
    - "Gauge tie-plate"
  wrong:
    - "stretcher bar"
s1-15-old-and-revised:
  right:
    - "Earlier there were three standards and now there are four standards. Double distant is now a must for std III. Speed of std II is increased to 110 kmph."
  wrong:
    - "Standard I was raised to 75 kmph. Isolation is no longer needed. Token working was made compulsory."
s1-16-bursting:
  right:
    - "Trailed-through"
  wrong:
    - "derailed"
s1-17-term-slotting:
  right:
    - "Inter-cabin control"
  wrong:
    - "route holding"
s1-17-purpose-in-own-words:
  right:
    - "The other cabin confirms that the route is properly set and the track is free. After that nobody can make a conflicting move and points cannot be changed till the train has arrived."
    - "To ensure correct setting of points and that there is no obstruction on reception line. It also prevents fouling movements."
  wrong:
    - "It lets two cabins take the signal off, so that trains can be received faster."
s1-18-cattle-crossing:
  right:
    - "'D' class"
  wrong:
    - "C class"
s1-18-describing-a-gate:
  right:
    - "The gate is connected with signals so that signal can be cleared only after the gate is locked. Types are lifting boom and swing leaf. As per TVU they are special class, A, B1, B2 and C, B being split in two."
  wrong:
    - "It is a gate with a telephone. Gates are manned or unmanned. The classes are I, II and III."
s1-19-ways-to-raise-capacity:
  right:
    - "Provide extra loop lines, use more powerful locos and go for automatic signalling."
  wrong:
    - "Make the block sections longer and close the small stations. Go back to token working."
gr-3-banner-flag:
  right:
    - "A banner flag"
  wrong:
    - "red flag"
gr-3-visibility-test-object:
  right:
    - "V.T.O."
  wrong:
    - "fog signal post"
gr-3-station-master-duties:
  right:
    - "SM keeps the signal at danger and sends a pointsman with flags. Trains are passed on T/369(3b). He informs ESM and section control."
  wrong:
    - "He keeps the signal off so that trains are not delayed, and repairs it himself."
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
