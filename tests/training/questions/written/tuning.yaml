# Model-written answers, each with the points that it makes: model-labelled. The keys are copies from the bank.
- text: "State what the General Rules require a Station Master to do as soon as he learns that one of his signals is defective."
  points:
    - text: "He has the signal placed at ON."
      phrases: ["put|puts|place|places|placed|keep|keeps|kept|restore|restores|bring|brings signal on|danger|red", "back danger|red", "most restrictive"]
    - text: "He posts a competent railway servant at its foot with hand signals."
      phrases: ["hand signal|signals", "depute|deputes|send|sends|post|posts servant|staff|pointsman|man|person|porter", "servant|staff|pointsman|man foot"]
    - text: "He arranges proper authority for trains to pass it."
      phrases: ["authority|authorise|authorises|authorize", "369", "calling on", "pilot|piloted|piloting trains"]
    - text: "He reports it to the signal staff."
      phrases: ["maintainer|ESM|technician", "signal|signalling inspector|engineer|department", "inform|informs|report|reports|advise|advises|memo S&T", "inform|informs|report|reports|advise|advises signal staff"]
    - text: "He tells the Controller."
      phrases: ["controller", "inform|informs|report|reports|advise|advises|tell|tells control"]
  answers:
    - {makes: [1, 2, 3, 4, 5], text: "1) Arrange to put the signal to ON. 2) Depute competent rly servant with hand signals at foot of the signal. 3) Issue T/369(3b) to LP. 4) Inform ESM/SI. 5) Inform section controller."}
    - {makes: [1, 4, 5], text: "SM should put back the signal to danger and inform the signal maintaner and controler immediatly"}
    - {makes: [3, 4], text: "He will give written memo to S&T staff and recieve the trains on calling on signal or written authority."}
    - {makes: [], text: "He should wait until the signal is repaired and not allow any train."}
    - {makes: [2], text: "One pointsman in uniform is sent to the signal with red and green flags."}
    - {makes: [4, 5], text: "inform ESM, inform control, make entry in failure register"}
    - {makes: [1, 4], text: "The signal is to be kept in ON position. The failure is reported to the signal inspector. There is no need to tell the controller."}
    - {makes: [2, 3, 5], text: "Trains are piloted in with T/369(3b). A competent person shows hand signal from the foot of signal. Control is advised."}
    - {makes: [], text: "Signal should be taken OFF and train recieved normally."}
    - {makes: [1, 2, 3, 4], text: "Place the defective sig at on, post a staff with hand signal and detonators, authorise the driver in writing to pass the signal, report to the S&T department for repair"}

- text: "State the essentials of the Automatic Block System on a double line: how the line is equipped and divided, and how its signals are controlled."
  points:
    - text: "The line has continuous track circuits or axle counters."
      phrases: ["track circuit|circuits|circuited|circuiting", "axle counter|counters", "continuous train detection"]
    - text: "It is divided into automatic signalling sections."
      phrases: ["divided|split|broken|subdivided sections|blocks|parts|portions", "series|number sections|blocks", "automatic signalling sections"]
    - text: "A multiple-aspect colour light stop signal guards each section."
      phrases: ["colour|color light", "multiple|multi aspect", "each|every section|block signal"]
    - text: "A signal shows OFF only if the line is clear to the next stop signal and an adequate distance beyond."
      phrases: ["clear|free adequate distance", "clear|free overlap", "clear|free 120", "next signal adequate distance", "next signal overlap|120"]
    - text: "A signal goes back to ON by itself when a train passes it."
      phrases: ["automatically|itself red|danger|replaced|restored|back|returns", "train passes|passed|crosses|crossed|enters red|danger", "passes|passed|passage|crosses replaced|restored|back|returns"]
  answers:
    - {makes: [1, 2, 3, 4, 5], text: "Line is provided with continous track circuiting or axle counters. It is devided into a series of automatic block signalling sections. Entry to each section is protected by a colour light multiple aspect stop signal. Signal can not show OFF unless line is clear upto next signal plus overlap. Signal is automatically replaced to ON after the train passes."}
    - {makes: [1, 5], text: "Full section is track circuited. When train passes the signal it becomes red automatically."}
    - {makes: [2], text: "The block section is split in many small sections of about 1 km."}
    - {makes: [], text: "Station master takes line clear on block instrument and then lowers the last stop signal."}
    - {makes: [1, 3, 4], text: "TC or axle counter throughout; MACLS at the entry of every section; yellow only when one section and 120 m overlap is clear"}
    - {makes: [2, 3], text: "Track circuits are not required. The line is divided in sections and each has a colour light signal."}
    - {makes: [4, 5], text: "Signals work by the movement of train itself, they go to danger as soon as train crosses. For clearing, track must be free till the next signal and adequate distance beyond it."}
    - {makes: [1], text: "axel counters are used"}
    - {makes: [], text: "In automatic block more trains can be run so section capacity is increased and less staff is needed."}
    - {makes: [1, 2, 3], text: "Continuous track ckt. Line divided to auto sections. Each section is governed by 3 or 4 aspect colour light signal. The SM puts the signal back to ON after each train."}

- text: "Give three ways in which a class A station differs from a class B station. Say which class each statement is about."
  needed: 3
  points:
    - text: "Class A needs the reception line clear before it gives Line Clear; class B does not."
      phrases: ["line clear starter", "line clear reception|receiving line", "line clear 400 home", "line clear occupied"]
    - text: "Only class B has a station section."
      phrases: ["no|not station section", "B station section", "without station section"]
    - text: "Only class B allows shunting in the face of an approaching train."
      phrases: ["B shunting|shunt possible|allowed|permitted|done|can|allows|permits", "no|not shunting|shunt face|approaching", "no|not shunting|shunt line clear"]
    - text: "Class A has two-aspect signals only; class B may have multiple aspects."
      phrases: ["only two|2 aspect", "B multiple|multi aspect"]
    - text: "An obstruction is covered by two stop signals at class A, and by one at class B."
      phrases: ["two|2 stop signals", "one|1|single stop signal"]
    - text: "Class B can deal with more trains."
      phrases: ["B more trains", "B higher|more|greater capacity"]
    - text: "Class A has a Warner before its Home; two-aspect class B has an Outer."
      phrases: ["warner outer", "no|not outer", "B outer", "prewarned|warned first stop signal"]
  answers:
    - {makes: [1, 2, 3], text: "In class A line clear is given only if reception line is clear upto starter. Class B has station section but A has no station section. Shunting in face of approching train is possible in B class only."}
    - {makes: [2, 6], text: "There is no station section at A class. B class can handle more trains."}
    - {makes: [4, 7], text: "A class is only in two aspect signalling, B class can be MACLS also. A class has warner, home and starter while B class has outer and home."}
    - {makes: [], text: "Class A is a big station and class B is a small station with less passengers."}
    - {makes: [3], text: "At B class station shunting can be done after granting line clear, at A class it can not."}
    - {makes: [], text: "Class A has a station section and class B does not have one."}
    - {makes: [1, 5], text: "For A class the line on which train is to be recieved must be clear before LC. In A class two stop signals protect an obstruction, in B only one."}
    - {makes: [2, 3, 6], text: "B - station section available, shunting allowed even when train is approaching, capacity is more. A - none of these."}
    - {makes: [1], text: "Class B can grant line clear even if the reception lines are occupied, class A cannot."}
    - {makes: [], text: "Both have home signal and starter signal."}

- text: "Give three main ways in which the standards of interlocking as revised in 2004 differ from the earlier ones. Quote speeds where they changed."
  needed: 3
  points:
    - text: "A Standard IV was added, for 160 km/h."
      phrases: ["IV|4|fourth|four new|added|introduced", "160", "four|4 standards"]
    - text: "Standard II rose from 75 to 110 km/h."
      phrases: ["110"]
    - text: "Standard III, formerly unrestricted, was limited to 140 km/h."
      phrases: ["140"]
    - text: "Double Distants became compulsory for the higher standards."
      phrases: ["double|second|two distant|distants"]
    - text: "Multiple-aspect signals became compulsory for Standards III and IV."
      phrases: ["multiple|multi aspect compulsory|mandatory|required|must|needed"]
    - text: "Track circuiting of running lines became a requirement."
      phrases: ["track circuit|circuits|circuiting|circuited"]
    - text: "The non-interlocked category was dropped from the table."
      phrases: ["uninterlocked|interlocked dropped|removed|deleted|abolished|omitted"]
  answers:
    - {makes: [1, 2, 3], text: "Std IV is newly introduced for 160 kmph. Std II speed increased from 75 to 110 kmph. Std III is now 140 kmph, earlier unrestricted."}
    - {makes: [1], text: "Earlier there were three standards, now there are four, the new one upto 160 km/h."}
    - {makes: [4, 5, 6], text: "Double distant is compulsary in std III and IV. MACLS is must for III and IV. All running lines to be track circuited."}
    - {makes: [], text: "Standard I is 15 kmph, standard II is 50 kmph and standard III is 75 kmph."}
    - {makes: [2, 3], text: "standard 2 - 110kmph, standard 3 - 140kmph"}
    - {makes: [], text: "The revised standards are more safe and use modern technology."}
    - {makes: [1, 4], text: "A fourth standard was added (160). Second distant signal is now required for high speed."}
    - {makes: [2], text: "Speed of Standard II was raised to 110. Double distant is not required in any standard. Standard III is 130."}
    - {makes: [1, 6, 7], text: "Standard IV added with speed 160. Track circuting made mandatory. Uninterlocked category removed."}
    - {makes: [5], text: "Two aspect semaphore is no more allowed in standard III, only multi aspect signals."}

- text: "Say what is meant by an interlocked level crossing gate. Then name the kinds of gate by their type of barrier, and the classes into which road crossings are put by their traffic."
  points:
    - text: "Its signals can be taken OFF only when it is closed and locked against the road."
      phrases: ["signal|signals gate|gates|barrier|barriers closed|locked|shut", "signal|signals closed|locked road", "no|not signal|signals unless|until|without closed|closing|locked", "no|not signal|signals gate open"]
    - text: "Gates are of the swing type or the barrier type, lifting or movable."
      phrases: ["swing|leaf lifting|barrier|boom", "lifting movable|sliding"]
    - text: "The classes are Special, A, B and C."
      phrases: ["special B C"]
  answers:
    - {makes: [1, 2, 3], text: "Interlocked gate means the signal can be taken off only after gate is closed and locked against road traffic. Types: swing gate, lifting barrier, movable barrier. Classes: Special, A, B, C."}
    - {makes: [1], text: "Gate signal cannot be lowered unless the gate is closed & locked."}
    - {makes: [2, 3], text: "Lifting barier and swing type. Spl class, A class, B class and C class as per TVU."}
    - {makes: [], text: "It is a gate where a gateman is posted with a telephone."}
    - {makes: [2], text: "There are swing gates and lifting barriers. Gates are traffic gates and engineering gates."}
    - {makes: [1, 3], text: "When the gate is open the signal remains at ON, it clears only with the gate locked. Special, A, B, C for road and D for cattle."}
    - {makes: [], text: "The signal can be taken off even when the gate is not closed."}
    - {makes: [3], text: "special class above 50000 TVU, then A, B1, B2 and C"}
    - {makes: [1, 2], text: "The boom is locked in closed position and its key releases the signal. Booms may be lifting type or sliding, old ones are swing leaves."}
    - {makes: [], text: "Gates are manned and unmanned. Classes are 1, 2 and 3."}
