format: 1
chapter: 12
topic: simultaneous-reception
title: Two trains at once
parts:
  - text: >-
      Interlocking makes three promises. A signal cannot come OFF until its route and overlap are set, the facing
      points locked and the gates closed. While it is OFF, none of these can be changed. And two signals that could
      bring trains into conflict are never OFF together.
    citation: IRISET S-1 12.1; IRSEM 7.6.1
  - text: >-
      So the ordinary rule at a crossing is **one train at a time**. The second waits at the first stop signal until
      the first has stopped or gone and its signals are back at ON. Until then the first could overrun into its path.
      Meanwhile the waiting train still occupies its block section, and time is lost.
    citation: IRISET S-1 12.2
    pictures: [route, red]
  - text: >-
      Special instructions can allow signals to be taken OFF for both trains where the layout makes it safe. The test
      is simple: both could overrun at once, so their routes **and overlaps** must share no track.
    citation: IRISET S-1 12.2, 12.3
  - text: >-
      The usual answer is a **sand hump** at the end of a loop. Points set for the hump do two jobs. They take the
      place of the {signal_overlap_m} m signal overlap, and they isolate the loop from the main line. A train that
      overruns goes into the sand.
    citation: IRISET S-1 12.3
  - text: >-
      The best layout has a loop on each side of the main line, so that each train runs towards its own hump and the
      main line needs no trap. With humps at both ends of each loop, a passenger train can be given the platform
      whichever way it comes.
    citation: IRISET S-1 12.3
