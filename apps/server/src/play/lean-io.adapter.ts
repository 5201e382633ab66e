import { IoAdapter } from '@nestjs/platform-socket.io';
import type { MessageMappingProperties } from '@nestjs/websockets';
import type { Server, ServerOptions, Socket } from 'socket.io';
import { batchWrites } from './batched-writes.js';

/**
 * Hands each message straight to its handler, which acknowledges it itself. Nest's own adapter builds an RxJS
 * pipeline per socket and event to carry a handler's result, and that nearly doubles the memory a player takes.
 */
export class LeanIoAdapter extends IoAdapter {
  override createIOServer(port: number, options?: ServerOptions): Server {
    const server = super.createIOServer(port, options);
    server.engine.on('connection', batchWrites);
    return server;
  }

  override bindMessageHandlers(socket: Socket, handlers: MessageMappingProperties[]): void {
    for (const { message, callback } of handlers) {
      socket.on(message as string, (...sent: unknown[]) => {
        const acknowledge = typeof sent.at(-1) === 'function' ? sent.pop() : undefined;
        void callback(sent[0], acknowledge);
      });
    }
  }
}
