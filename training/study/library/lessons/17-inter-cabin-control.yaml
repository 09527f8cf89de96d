format: 1
chapter: 17
topic: inter-cabin-control
title: Slots between cabins
try_it: [scenario:lever-frame]
parts:
  - text: >-
      A set of points lies in one cabin's area, but a signal's route and overlap often run through several. The cabin
      that works the Home cannot see or lock the far end of the reception line. It needs the other cabin's word, and a
      spoken word can be misheard or forgotten.
    citation: IRISET S-1 17.1
  - text: >-
      A **slot** builds that consent into the equipment. A slotted signal comes OFF only when everyone who controls it
      has given a slot. Any one of them can put it back to ON at once by withdrawing theirs, with nobody's agreement.
      A slot only permits: the working cabin must still set its points and pull the signal.
    citation: IRISET S-1 17.1
    pictures: [arm-on, arm-off]
  - text: >-
      Giving a slot is a promise that the line and its overlap are set and clear, and will stay so until the movement
      is over. The Station Master's slot also chooses the line. If two people pick different lines, each Home lacks a
      slot and stays at ON. The mistake costs time and nothing worse.
    citation: IRISET S-1 17.1.1
  - text: >-
      Slots also keep related signals in step. An Outer must not go on inviting a train forward once the Home has gone
      back to ON.
    citation: IRISET S-1 17.1.1
  - text: >-
      A slot is used up by its train. The next train needs a fresh one, so that the line is checked again.
    citation: IRISET S-1 17.1; IRSEM 7.6.6
  - text: >-
      A slot may act through a **lever lock**, which stops the lever from being pulled, or a **signal reverser**,
      which lets the arm return to ON when the slot is taken away.
    citation: IRISET S-1 17.2
