format: 1
chapter: 11
topic: isolation
title: Isolation
parts:
  - text: >-
      A signal cannot stop a wagon that is rolling by itself. **Isolation** is physical protection: points are set so
      that anything moving on a connected line is turned away or derailed before it can foul the line in use.
    citation: IRISET S-1 11.1, 11.3
  - text: >-
      It costs money, so it is required where the risk is greatest. A line on which trains run through faster than
      Standard I allows, {standard_i_kmh} km/h, is isolated from every connected line. Passenger lines are isolated
      from goods lines and sidings at any speed. Isolating a goods reception line from a siding is desirable, but not
      compulsory.
    citation: IRISET S-1 11.1, 15.4; IRSEM 7.4.9
  - text: >-
      The means are a connection to another line or siding, a short dead end, a sand hump or a **trap**. A trap
      derails a stray vehicle away from the running line, well before it could foul. A dead end must be kept empty.
      Traps are kept out of through lines, where they would themselves endanger fast trains.
    citation: IRISET S-1 11.3
    pictures: [trap-open, points-straight]
  - text: >-
      Steep lines need more. A **catch siding** protects a station from vehicles running away towards it, where the
      line falls to the station more steeply than 1 in {catch_siding_one_in}. A **slip siding** protects the block
      section from vehicles escaping out of the station, where the line falls away more steeply than 1 in
      {slip_siding_one_in}.
    citation: IRISET S-1 11.3; IRSEM 7.5.1
  - text: >-
      A runaway gives no notice, so their points normally lie for the siding. Neither siding may ever be used for
      stabling or shunting.
    citation: IRISET S-1 11.3; IRSEM 7.5.3
