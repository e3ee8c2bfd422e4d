// What LSP 3.17 says of messages before `initialize` and after `shutdown`, which the library leaves to us.
import { ErrorCodes, Message, type MessageStrategy, ResponseError } from 'vscode-languageserver';

/** A request that may not be served is passed on as this one, whose handler is `refuse`. */
export const REFUSED = 'lexmill/refused';

type Phase = 'new' | 'running' | 'shut down';

const REFUSALS: Record<Phase, [code: number, message: string]> = {
  new: [ErrorCodes.ServerNotInitialized, 'Send initialize first.'],
  running: [ErrorCodes.InvalidRequest, 'The server is initialized already.'],
  'shut down': [ErrorCodes.InvalidRequest, 'The server is shut down; only exit may follow.'],
};

export const refuse = ({ phase }: { phase: Phase }): ResponseError => new ResponseError(...REFUSALS[phase]);

export class Lifecycle implements MessageStrategy {
  /** The handler of `initialize` sets this to `running` if it succeeds. */
  phase: Phase = 'new';
  /** Messages that a client sends without waiting for the answer to `initialize` wait for it here. */
  private turn: Promise<unknown> = Promise.resolve();

  handleMessage(message: Message, next: (message: Message) => void | Promise<void>): void {
    const inTurn = (): void | Promise<void> => {
      if (Message.isNotification(message) && this.phase !== 'running' && message.method !== 'exit') return;
      if (!Message.isRequest(message)) return void next(message);
      const { phase } = this;
      const isInitialize = message.method === 'initialize';
      if (phase !== (isInitialize ? 'new' : 'running'))
        return next({ ...message, method: REFUSED, params: { phase } } as Message);
      if (message.method === 'shutdown') this.phase = 'shut down';
      const answered = next(message);
      // `exit` must not overtake the answer to `shutdown` either.
      if (this.phase !== 'running') return answered;
    };
    this.turn = this.turn.then(inTurn).catch(() => {});
  }
}
