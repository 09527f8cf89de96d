format: 1
topic: annexure
title: "Intermediate sidings"
questions:
  - id: s1-21-what-it-is
    type: single
    level: basic
    source: "IRISET S-1 App1.1"
    text: "What is an outlying, or intermediate, siding?"
    options:
      - {text: "One that catches runaways at the foot of a steep gradient"}
      - {text: "One that takes off a loop at the far end from the cabin"}
      - {text: "One that takes off a running line between block stations", correct: true}
      - {text: "One that lies between two running lines in a station yard"}
    explanation: "Such a siding usually serves a quarry or an industry far from any station. The difficulty is to protect points in the running line at a place with no station staff."

  - id: s1-21-who-resets-points
    type: single
    level: intermediate
    source: "IRISET S-1 App1.1"
    text: "A train has finished shunting at an unmanned outlying siding. Who is responsible for seeing that the running line is clear and the points are reset for it?"
    options:
      - {text: "The siding owner's agent"}
      - {text: "The Loco Pilot of the train"}
      - {text: "The Station Master in rear"}
      - {text: "The Guard of the train", correct: true}
    explanation: "No station staff are there, so the duty falls on the Guard. Because so much rests on one person, the points are never left without interlocking."

  - id: s1-21-work-as-block-station
    type: single
    level: intermediate
    source: "IRISET S-1 App1.1"
    text: "Working an outlying siding as a block station is the safest arrangement. When is it adopted?"
    options:
      - {text: "When movements over the siding are very frequent", correct: true}
      - {text: "Whenever the siding points are facing points"}
      - {text: "When the siding serves a departmental quarry"}
      - {text: "Whenever passenger trains use the running line"}
    explanation: "A block station costs most both to build and to staff. It is justified by heavy use, or on a double line by the need to reach the siding from both lines."

  - id: s1-21-trailing-uninterlocked
    type: true-false
    level: basic
    source: "IRISET S-1 App1.1"
    text: "The points of an outlying siding may be left without any interlocking if they are trailing points on a double line."
    answer: false
    explanation: "No outlying siding points may be left so, facing or trailing. Trailing points need less equipment, but still have a lock whose key comes out only when they are set and locked for the running line."

  - id: s1-21-facing-equipment
    type: multiple
    level: intermediate
    source: "IRISET S-1 App1.2; IRSEM 7.4.12(a)"
    text: "Which of these belong to the minimum equipment for the facing points of an outlying siding?"
    options:
      - {text: "A track circuit over the points"}
      - {text: "A facing point lock that locks each switch independently", correct: true}
      - {text: "A Distant signal at braking distance"}
      - {text: "A key or like device that secures that lock", correct: true}
      - {text: "A stop signal next to the points"}
    explanation: "The minimum is a locked and key-controlled set of points, passed at restricted speed. Signals are added only if the restriction is to be avoided."

  - id: s1-21-facing-speed
    type: single
    level: advanced
    source: "IRISET S-1 App1.2; IRSEM 7.4.12(a)"
    text: "Under the Signal Engineering Manual of 2021, what speed is allowed in the facing direction over outlying siding points that are locked but not detected?"
    options:
      - {text: "30 km/h"}
      - {text: "50 km/h"}
      - {text: "75 km/h"}
      - {text: "15 km/h", correct: true}
    explanation: "The manual allows up to 50 km/h only if the points are detected. The 2009 course notes gave 50 km/h without detection, and the newer text prevails."

  - id: s1-21-trailing-speed
    type: single
    level: intermediate
    source: "IRISET S-1 App1.3; IRSEM 7.4.12(b)"
    text: "On a 100 km/h double line, an outlying siding has trailing points with the minimum equipment. At what speed may trains pass over them?"
    options:
      - {text: "50 km/h"}
      - {text: "75 km/h"}
      - {text: "100 km/h", correct: true}
      - {text: "15 km/h"}
    explanation: "Trailing points cannot divert a train, so no restriction is imposed. They need only be locked for the running line and marked with an S."

  - id: s1-21-slow-section-marker
    type: true-false
    level: intermediate
    source: "IRISET S-1 App1.2; IRSEM 7.4.12(a)"
    text: "Where the sanctioned speed of the section is no more than 50 km/h, the facing points of an outlying siding need no S marker."
    answer: true
    explanation: "On such a section the marker and the accompanying indicators may be left out. The locking of the points is still required."

  - id: s1-21-key-release
    type: single
    level: intermediate
    source: "IRISET S-1 App1.3; IRSEM 7.4.12(b)"
    text: "When can the key be withdrawn from the lock on the trailing points of an outlying siding?"
    options:
      - {text: "Only with the points set and locked for the siding"}
      - {text: "Only with the points set and locked for the running line", correct: true}
      - {text: "Only while the points are unlocked and free to be moved"}
      - {text: "With the points locked in either of their two positions"}
    explanation: "Having the key back is then proof that the running line has been restored. If it came out in either position, it would prove nothing about the way the points were left."

  - id: s1-21-avoiding-restriction
    type: single
    level: advanced
    source: "IRISET S-1 App1.4"
    text: "According to the IRISET S-1 notes, what is needed for trains to pass the facing points of an outlying siding at more than 50 km/h?"
    options:
      - {text: "Standard I point equipment and a pointsman posted at the siding"}
      - {text: "Standard I point equipment, a stop signal and a warning of it"}
      - {text: "Standard III point equipment, a stop signal and a warning of it", correct: true}
      - {text: "Standard III point equipment and a lighted S marker at the points"}
    explanation: "The stop signal detects each switch and the lock, so it cannot be OFF unless the points are safe. A Distant, Warner or warning board gives the Loco Pilot braking distance to it."

  - id: s1-21-token-releases-points
    type: single
    level: intermediate
    source: "IRISET S-1 App1.5"
    text: "On a single line with token instruments, what normally releases the points of an outlying siding?"
    options:
      - {text: "The token for that block section", correct: true}
      - {text: "A key that every Guard carries"}
      - {text: "A private number from the parent station"}
      - {text: "The train's occupation of a track circuit"}
    explanation: "Only the train that holds the section can then open the points. It cannot get the token back to go on until they are locked for the running line again."

  - id: s1-21-lock-and-block-limit
    type: single
    level: advanced
    source: "IRISET S-1 App1.5"
    text: "On a double line with ordinary lock and block instruments, why can the section not be cleared while a train is berthed in an intermediate siding?"
    options:
      - {text: "The last stop signal in rear stays OFF until the train has arrived"}
      - {text: "The siding points cannot be relocked with a train standing inside"}
      - {text: "The train has not operated the treadle or track circuit at the station ahead", correct: true}
      - {text: "The train has not returned its token to the instrument at either station"}
    explanation: "The instruments stay locked at Train On Line until they have proof of arrival near the receiving station's Home. A train shut in the siding never gives that proof, and no token is used on such a line."

  - id: s1-21-occupation-key
    type: single
    level: advanced
    source: "IRISET S-1 App1.5"
    text: "On a double line, a train is sent to an intermediate siding on an occupation key. As the IRISET S-1 notes describe this working, where can it go afterwards?"
    options:
      - {text: "Only back to the station that it came from", correct: true}
      - {text: "Only across to the other running line"}
      - {text: "To either station, as the Guard chooses"}
      - {text: "Only on to the station in advance"}
    explanation: "The key is meant for a train that enters the section and comes back to the same station. The return is therefore made in the wrong direction."

  - id: s1-21-auxiliary-instruments
    type: single
    level: advanced
    source: "IRISET S-1 App1.6, App1.7"
    text: "A single line siding can be worked with electrically transmitted keys or with a pair of auxiliary block instruments. What is the advantage of the auxiliary instruments?"
    options:
      - {text: "Any number of trains can be berthed in the siding", correct: true}
      - {text: "No line wire is needed between station and siding"}
      - {text: "The section can be cleared with a train in the siding"}
      - {text: "Trains may come from either end of the section"}
    explanation: "With transmitted keys, only one train can be dealt with in the siding at a time. Both methods clear the section, both take trains from either end, and both need line wires."

  - id: s1-21-siding-isolation
    type: single
    level: intermediate
    source: "IRISET S-1 App1.8"
    text: "What keeps wagons left in an outlying siding from rolling out onto the passenger line?"
    options:
      - {text: "The facing point lock on the running line points"}
      - {text: "The S marker and speed indicator at the points"}
      - {text: "A trap, locked while trains use the running line", correct: true}
      - {text: "A stop signal at the exit from the siding"}
    explanation: "The rule that passenger lines are isolated from sidings holds between stations too. Locking the running line points would not stop a wagon from rolling up to them and fouling the line."

  - id: s1-21-riveted-fittings
    type: single
    level: basic
    source: "IRISET S-1 App1.8"
    text: "How is the locking apparatus at an unmanned outlying siding guarded against tampering?"
    options:
      - {text: "It is taken off and carried away by the Guard after use"}
      - {text: "Its bolts and pins are riveted over or otherwise secured", correct: true}
      - {text: "A lamp is kept burning beside it at night"}
      - {text: "A track circuit rings an alarm at the station when it is touched"}
    explanation: "The site is unmanned, so nobody would notice a fitting being undone. Securing the fittings keeps the lock from being defeated without its key."

  - id: s1-21-speed-indicator-distance
    type: numeric
    level: advanced
    source: "IRISET S-1 App1.2; IRSEM 7.4.12(a)"
    text: "Speed is restricted over the facing points of an outlying siding. How far at least from the points must the speed indicator stand?"
    unit: m
    answers: [30]
    explanation: "The S marker is at the points, and the speed indicator at least 30 m in rear. Caution and termination indicators are added, as for any restriction on the open line."

  - id: s1-21-parent-station
    type: short
    level: intermediate
    source: "IRISET S-1 App1.5"
    text: "What is the name for the adjacent station that is in charge of an outlying siding, and whose working rules cover it?"
    answers: ["parent*", "the parent*", "controlling station", "the controlling station"]
    explanation: "The siding has no staff or working rules of its own, so it is worked under those of its parent station."

  - id: s1-21-berthing-with-transmitted-key
    type: order
    level: advanced
    source: "IRISET S-1 App1.6"
    text: "On a token section, a train is to be shut into an intermediate siding that is worked by electrically transmitted keys, so that the section can be cleared. Put the steps in order."
    items:
      - The token is exchanged for the points key at the siding
      - The points are unlocked and the train enters the siding
      - The points are reset and locked for the running line
      - The key is transmitted to the station
      - The station exchanges the key for a token and clears the section
    explanation: "The train's token stays locked up at the siding, and the station gets a spare only in return for the key. The key is free only when the points are locked for the running line, so the section cannot be cleared too soon."

  - id: s1-21-assisted-siding
    type: cloze
    level: intermediate
    source: "IRISET S-1 App1.1"
    text: "An outlying siding that serves a private industry is called [[1]] siding. One that serves the railway's own ballast quarry is used for [[2]] purposes."
    gaps:
      - {type: single, options: [{text: an assisted, correct: true}, {text: an auxiliary}, {text: an exchange}]}
      - {type: single, options: [{text: isolation}, {text: departmental, correct: true}, {text: commercial}]}
    explanation: "Quarries and industries too far from a block station are the usual reasons for putting points in the running line between stations."
