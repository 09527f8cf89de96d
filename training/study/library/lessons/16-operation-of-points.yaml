format: 1
chapter: 16
topic: operation-of-points
title: Working points safely
parts:
  - text: >-
      A pair of points has two movable **switches** between two fixed **stock rails**. One switch must fit tightly
      against its stock rail, and the other must stand far enough open for a flange to pass. Stretcher bars make them
      move together, and a gauge tie plate stops the stock rails from spreading.
    citation: IRISET S-1 16.1, 16.2
  - text: >-
      **Facing** points are the dangerous ones. A wheel meets the thin toe first, and a small gap can send it down the
      wrong road. A passing train also shakes the switches. So facing points are locked, and cannot be unlocked while
      a vehicle is on them.
    citation: IRISET S-1 16.1, 16.2
  - text: >-
      A **trailing** movement over wrongly set points forces them across. This is called bursting. It seldom derails
      that train, but bends the fittings, and the next facing movement may pay for it.
    citation: IRISET S-1 16.1
  - text: >-
      A lever can go over while a broken rod leaves the switches behind. **Detection** therefore checks the switches
      themselves before a signal can come OFF. It is proved by the obstruction test: with the test piece between
      switch and stock rail, the points must not lock and the signal must stay at ON.
    citation: IRISET S-1 16.2, 16.3; IRSEM 7.4.2
    pictures: [points-straight]
  - text: >-
      Points are worked by rodding, double wire or a machine, since they must be driven both ways. Whoever works them
      must be able to tell that they are clear.
    citation: IRISET S-1 16.2
  - text: >-
      Speed on the straight depends on the standard of interlocking. On the turnout the curve sets the limit,
      whichever way the train runs, and no interlocking can raise it.
    citation: IRISET S-1 16.4
