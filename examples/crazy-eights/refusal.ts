/** An error whose message is for the player who asked. Any other error stays on the server. */
export class Refusal extends Error {}
