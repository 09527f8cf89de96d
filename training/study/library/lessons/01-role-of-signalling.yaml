format: 1
chapter: 1
topic: role-of-signalling
title: The role of signalling
parts:
  - text: >-
      Signalling has two jobs: to keep trains safe, and to get as many of them as possible over the same track. It
      adds capacity far more cheaply than a new line does. Each piece of equipment answers one particular danger.
    citation: IRISET S-1 1.1
  - text: >-
      **Block working** looks after the line between stations. The two ends agree before a train is let in, so it can
      neither run into the train ahead nor meet one coming the other way.
    citation: IRISET S-1 1.2
  - text: >-
      **Interlocking** looks after the station. It ties points and signals together so that they can be worked only in
      a safe order. It bars movements that conflict and lets the others go on together. Lever frames do this with
      tappets; panels do it with relays or electronics, and can set a whole route in one operation.
    citation: IRISET S-1 1.3
    pictures: [route]
  - text: >-
      **Train detection** tells the interlocking where the trains are. Track circuits and axle counters both prove a
      piece of track clear or occupied, and an occupied track holds at ON the signal that leads onto it.
    citation: IRISET S-1 1.4
  - text: >-
      All of this makes a signal show the right aspect, but somebody still has to obey it. An **automatic warning
      system** tells the Loco Pilot about the signal ahead, and brakes the train if there is no response.
    citation: IRISET S-1 1.6
  - text: >-
      With **centralised traffic control**, one operator works the points and signals of many stations. Only the
      commands come from far away: each station keeps its interlocking. A **train describer** shows which train is in
      which section. It informs, and controls nothing.
    citation: IRISET S-1 1.7, 1.8
