format: 1
chapter: 15
topic: standards-of-interlocking
title: Standards of interlocking
parts:
  - text: >-
      The faster trains run through a station, the more its equipment must prove. The **standard of interlocking**
      ties the two together. It is a separate matter from the station's class, and a station earns a standard only by
      meeting every one of its requirements.
    citation: IRISET S-1 15.1
  - text: >-
      Since 2004 there have been four. Standard I allows {standard_i_kmh} km/h, Standard II {standard_ii_kmh} km/h,
      Standard III {standard_iii_kmh} km/h and Standard IV {standard_iv_kmh} km/h. Before that there were three, with
      other speeds, so look at the date of any plan or book.
    citation: IRISET S-1 15.4; IRSEM 7.8.9
  - text: >-
      **Standard I** is the simplest. It alone may use key interlocking, in which a key comes out of the points only
      when they are set and locked, and then releases the signal. It alone may do without isolation of the main line.
      If it does, all shunting stops while a train runs through.
    citation: IRISET S-1 15.2, 15.4
  - text: >-
      **Standard II** adds isolation, and detection of the lock as well as of the switches. It needs a second Distant
      where emergency braking takes more than {second_distant_braking_m} m.
    citation: IRISET S-1 15.4, 15.5; IRSEM 7.8.9
  - text: >-
      **Standards III and IV** must have multiple-aspect signals and two Distants, because at such speeds nobody can
      rely on sighting a stop signal. Standard IV also needs electrically worked points, with relay or electronic
      interlocking. The manual of 2021 is stricter than the course notes for new work.
    citation: IRISET S-1 15.4; IRSEM 7.8.9
    pictures: [distant, double-yellow]
  - text: >-
      At every standard, passenger lines are isolated from goods lines and sidings. A wagon can roll out whatever the
      speed of the trains.
    citation: IRISET S-1 15.2
