format: 1
chapter: 3
topic: signalling-concepts
title: Why trains need signals
parts:
  - text: >-
      A steel wheel rolls easily on a steel rail, so a small force moves a great weight. The price is that a train can
      neither swerve nor stop quickly. By the time a Loco Pilot sees another train, it is usually too late. Trains
      must be kept apart before they come into sight of each other.
    citation: IRISET S-1 3.1, 3.2
  - text: >-
      On a double line each direction has its own track, and the danger is of catching up. A single line adds the
      danger of meeting head on. To cross or overtake, one train must be turned into a loop.
    citation: IRISET S-1 3.2
  - text: >-
      One answer is the **time interval**: wait a fixed time after a train has left, and send the next. It works only
      if all trains run alike and none breaks down. Nobody learns that the first has stopped, so with mixed traffic
      the second can run into it.
    citation: IRISET S-1 3.3
  - text: >-
      Railways therefore use the **space interval**. The line is divided into blocks, and each may hold one train. The
      next is let in only when the block is known to be empty. Shorter blocks carry more trains with no loss of
      safety.
    citation: IRISET S-1 3.4
  - text: >-
      Only the far end can see that a train has come out complete, so each block needs control at both ends and
      communication between them. The exit gives permission, the entry receives it, and a **signal** passes it to the
      Loco Pilot. A signal works because both sides already agree exactly what it means.
    citation: IRISET S-1 3.5, 3.6
    pictures: [red, green]
