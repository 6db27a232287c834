// What the runtime alone costs: the yardstick for the tool's start-up.
return 0;
