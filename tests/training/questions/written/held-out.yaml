# Model-written answers, each with the points that it makes: model-labelled. The keys are copies from the bank.
- text: "State the essentials of the Absolute Block System: what a train needs before it may leave, and how much of the line must be clear first, on a double line and on a single line."
  points:
    - text: "A train may leave only on Line Clear from the station in advance."
      phrases: ["line clear obtained|received|taken|got|given|granted advance|ahead|next|receiving", "line clear from advance|ahead|next|receiving", "no train without line clear", "not leave|start|sent|despatched|dispatched without|unless|until line clear", "only|after line clear leave|start|sent|despatched|dispatched"]
    - text: "The line must be clear up to that station's first stop signal."
      phrases: ["clear|free|empty first stop signal", "clear|free|empty home|outer", "clear|free|empty FSS", "first stop signal adequate distance", "first stop signal overlap"]
    - text: "It must also be clear for an adequate distance, the block overlap, beyond that signal."
      phrases: ["adequate distance", "overlap", "180|400 beyond|past|after"]
    - text: "On a single line, the section must also be free of opposing trains."
      phrases: ["opposite|opposing train|trains|direction|movement", "no|not opposite|opposing", "no|not train other direction|end|way|side", "clear|free train other direction|end|way|side", "clear|free both|either directions"]
  answers:
    - {makes: [1, 2, 3, 4], text: "No train shall leave a block station unless line clear is recieved from the station in advance. On double line, line must be clear upto the FSS and also for adequate distance beyond it. On single line it should also be clear of trains running in opposite direction."}
    - {makes: [1], text: "Train can start only after getting line clear from next station."}
    - {makes: [1, 2, 3], text: "LC must be obtained from stn ahead. Line should be clear upto home signal + 180 m block overlap."}
    - {makes: [], text: "Trains follow each other at an interval of 15 minutes at 25 kmph."}
    - {makes: [1, 4], text: "Permission of the next station (line clear) is needed. In single line no train should be coming from the other side."}
    - {makes: [2, 3], text: "section clear till first stop signal and block overlap beyond"}
    - {makes: [2], text: "Line clear is not required if the driver has a caution order. The line has to be clear up to the first stop signal."}
    - {makes: [], text: "Only one train in a block section at a time."}
    - {makes: [1, 3, 4], text: "SM takes line clear on block instrument before despatch. Adequete distance after the home must be free. For single line there must be no opposing train."}
    - {makes: [1, 2], text: "Line clear from the advance station is a must. Track should be clear upto the first stop signal of that station, overlap is not necessary."}

- text: "On a double line with automatic block, a Loco Pilot finds a gate signal at ON. It has a G marker and an A marker that can be lit. Describe what he does, both when the A is lit and when it is dark."
  points:
    - text: "He stops and waits one minute by day or two by night."
      phrases: ["one|1 minute|min day", "two|2 minutes|min night", "wait|waits|stop|stops 1|one 2|two"]
    - text: "With the A lit, he passes it as an automatic signal at ON."
      phrases: ["lit|illuminated|glowing|burning|glows automatic", "lit|illuminated|glowing|burning|glows caution|cautiously|slowly|carefully"]
    - text: "With the A dark, he draws ahead and stops short of the crossing."
      phrases: ["stop|stops|halt|halts short|before|rear|near gate|crossing", "draw|draws|move|moves|go|goes|proceed|proceeds up gate|crossing", "stop|stops|halt|halts again gate|crossing"]
    - text: "He crosses only when the gate is closed to the road, on a hand signal."
      phrases: ["hand signal|signals|signalled", "gateman signal|flag", "ensure|ensures|ensuring|check|checks|checking|sure|confirm|confirms|ascertain|ascertaining|verify gate|gates closed|locked|shut"]
  answers:
    - {makes: [1, 2, 3, 4], text: "LP shall stop and wait 1 min by day and 2 min by night. If A marker is lit, pass it cautiously like automatic signal. If A marker is not lit, draw ahead and stop short of the LC gate. After ensuring gate is closed and getting hand signal from gateman he may cross."}
    - {makes: [1], text: "Wait for one minute in day time and two minutes in night and then go."}
    - {makes: [1, 2], text: "Stop, wait 1/2 minutes day/night. A glowing means gate is closed so proceed at 15 kmph with great caution."}
    - {makes: [], text: "He should telephone the station master and take a private number."}
    - {makes: [3, 4], text: "When A is extinguished he moves slowly upto the gate and stops there. He passes on gatemans hand signal."}
    - {makes: [], text: "He should wait five minutes and then proceed at normal speed."}
    - {makes: [1, 4], text: "driver waits 1 minute (day) 2 minutes (night), whistles, and passes the gate only if it is closed for road traffic and gateman shows green flag"}
    - {makes: [2], text: "If the A is illuminated automatic signal rules apply."}
    - {makes: [], text: "He need not stop because a gate signal is permissive."}
    - {makes: [1, 2, 3], text: "He halts for a minute by day and two at night. With lit A marker - same as auto signal. With dark A marker - go ahead carefully and stop before the level crosing."}

- text: "Stations on the Absolute Block System are divided into classes. On what is the division based, and what marks out each of classes A, B, C and D?"
  points:
    - text: "The classes differ in the conditions for giving Line Clear, and so in their minimum signals."
      phrases: ["conditions|condition|rules line clear", "based|basis|depends|according line clear", "minimum signals|signalling|equipment", "conditions permission approach"]
    - text: "Class A: the reception line is clear up to the Starter before Line Clear."
      phrases: ["clear|free starter", "reception|receiving line clear|free before|first"]
    - text: "Class B: Line Clear may be given before a reception line is clear."
      phrases: ["B before|occupied|even line clear", "B station section", "B shunting"]
    - text: "Class C: a block hut, where the previous train must be 400 m past the Home."
      phrases: ["block hut|huts", "C 400", "intermediate block", "C split|splits|divide|divides"]
    - text: "Class D: a halt that takes no part in block working."
      phrases: ["D halt|halts|flag", "non block", "no|not block station|working"]
  answers:
    - {makes: [1, 2, 3, 4, 5], text: "Classification is based on the conditions for granting line clear. A class - reception line must be clear upto starter. B class - line clear can be given before the reception line is clear. C class - block hut, last train must have passed 400 m beyond home. D class - non block station, only a halt."}
    - {makes: [4, 5], text: "C class is a block hut. D class is a flag station with no block working."}
    - {makes: [], text: "It is based on the earnings and number of passengers. A is the highest and D is the lowest."}
    - {makes: [1], text: "Stations are classified according to the minimum signals provided and conditions of line clear."}
    - {makes: [2, 3], text: "In class A the line for recieving the train should be clear up to the starter signal before giving LC. In class B LC may be granted even if the station section is occupied."}
    - {makes: [5], text: "Class D are halts where trains stop for passengers only"}
    - {makes: [], text: "A, B, C are block stations."}
    - {makes: [1, 2, 4], text: "Basis: line clear conditions. A: clear till starter. C: previous train complete 400 mtrs past home signal."}
    - {makes: [3, 5], text: "At B class the reception line need not be clear for line clear. D is a non-block station."}
    - {makes: [], text: "Class A is a block hut. Class C needs the line clear to the starter."}

- text: "Explain briefly the purpose of slotting a Home signal: what it makes sure of before the signal comes OFF, and what it does afterwards."
  points:
    - text: "The points on the line and in the overlap are correctly set and locked first."
      phrases: ["points set|locked|correct|correctly|properly", "route set|locked|correct|ready"]
    - text: "The line is clear."
      phrases: ["line|track|road clear|free|empty|unoccupied|vacant", "no|not obstruction|obstructed|occupied"]
    - text: "Those conditions are held, with no conflicting movement, until the train's movement is complete."
      phrases: ["maintained|held|kept|remain|remains|stay|stays until|till", "no|not conflicting|fouling", "prevent|prevents|avoid|avoids|stop|stops conflicting|fouling", "no|not altered|changed|moved|disturbed until|till"]
  answers:
    - {makes: [1, 2, 3], text: "Slot ensures that points in the route and overlap are correctly set and locked, and the line is clear. After signal is off it holds these conditions and prevents conflicting movement till the train has arrived."}
    - {makes: [1], text: "The other cabin confirms that its points are properly set and locked."}
    - {makes: [2], text: "To make sure the reception line is not occupied."}
    - {makes: [], text: "Slotting is used for increasing the speed of trains."}
    - {makes: [1, 2], text: "line is free of obstruction, trailing points set & lockd"}
    - {makes: [3], text: "Once slot is given no conflicting move can be made untill the train movement is completed."}
    - {makes: [], text: "The points need not be locked and the line may be occupied."}
    - {makes: [2, 3], text: "Before home is lowered the berthing track must be vacant. The route cannot be altered till the train arrives fully."}
    - {makes: [], text: "A slot is a control by one cabin over the signal of another cabin."}
    - {makes: [1, 2, 3], text: "Far end cabinman sets and locks the overlap points, checks line is clear, then gives slot. Points remain locked till train comes in completely."}

- text: "A single line is saturated and cannot be doubled. Suggest three different measures that would raise its capacity."
  needed: 3
  points:
    - text: "Shorten the block sections with more crossing stations or block posts."
      phrases: ["crossing station|stations", "shorter|shorten|reduce|reducing|split|splitting block section|sections", "intermediate block", "more|additional|new stations"]
    - text: "Raise speeds with better traction, track or rolling stock."
      phrases: ["increase|increasing|raise|raising|higher|improve speed|speeds", "better|powerful|stronger traction|locomotives|locos|engines", "faster trains", "electrification"]
    - text: "Use tokenless block instruments."
      phrases: ["tokenless", "token less"]
    - text: "Provide panel interlocking or a higher standard of interlocking."
      phrases: ["panel|electronic|relay interlocking", "higher|better standard"]
    - text: "Introduce automatic signalling or Centralised Traffic Control."
      phrases: ["automatic signalling|signals|block", "CTC", "centralised|centralized traffic control"]
    - text: "Improve timetabling, punctuality or staff training."
      phrases: ["timetabling|timetable|punctuality", "time table|tabling", "staff training|efficiency"]
    - text: "Provide more loops."
      phrases: ["more|additional|extra|longer|adequate loop|loops"]
  answers:
    - {makes: [1, 3, 5], text: "Provide additional crossing stations. Use token less block working. Introduce CTC."}
    - {makes: [2, 4], text: "Increase the speed of trains by electrification. Provide panel interlocking."}
    - {makes: [], text: "Double the line."}
    - {makes: [1, 6, 7], text: "reduce length of block section, better time table, more loop lines"}
    - {makes: [5], text: "Automatic signaling can be introduced."}
    - {makes: [], text: "Run fewer trains and give more maintenance blocks."}
    - {makes: [1, 2, 3], text: "New stations in between long sections, powerful locos so that running time is less, replace Neales token by tokenless instrument"}
    - {makes: [4, 6], text: "Upgrade to Std III interlocking or EI. Train the staff and improve punctuallity."}
    - {makes: [7], text: "Extra loops at stations so more trains can cross. Tokenless instruments will not help."}
    - {makes: [1, 3, 5], text: "1. split long block sections 2. tokenless block 3. centralised traffic control"}
