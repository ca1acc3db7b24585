comment The X1 had a typewriter where the X8 had a line printer, and laid numbers out otherwise;
typewriter := true;
