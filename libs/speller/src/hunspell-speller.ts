export class HunspellSpeller {}
