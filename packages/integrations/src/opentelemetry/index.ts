import { context, type Span, SpanKind, SpanStatusCode, type TracerProvider, trace } from '@opentelemetry/api';
import { TybatisError } from '../../../runtime/src/errors.js';
import { observe } from '../../../runtime/src/session/observer.js';
import { isSession } from '../../../runtime/src/session/session-lookup.js';
import type { Session } from '../../../runtime/src/session/session-types.js';
import { addressAttributes, errorAttributes } from './attributes.js';

export interface TraceOptions {
  /** By default, the global one. */
  tracerProvider?: TracerProvider | undefined;
}

/** Records a span for each of a session's statements and transactions. Gives the function that stops it. */
export function traceSession(session: Session, { tracerProvider = trace }: TraceOptions = {}): () => void {
  if (!isSession(session)) throw new TybatisError('CONFIG', 'traceSession takes what createSession returns');
  const tracer = tracerProvider.getTracer('tybatis');
  return observe(session, {
    statement({ statement, sql, verb, address }) {
      const attributes = {
        ...addressAttributes(address),
        'db.operation.name': verb || undefined,
        'db.query.summary': statement,
        'db.query.text': sql,
      };
      const span = tracer.startSpan(statement, { kind: SpanKind.CLIENT, attributes });
      return {
        end({ rows, error }) {
          if (!error) span.setAttribute(verb === 'SELECT' ? 'db.response.returned_rows' : 'tybatis.rows', rows);
          finish(span, error);
        },
      };
    },

    transaction({ options, nested, address }) {
      const attributes = {
        ...addressAttributes(address),
        'tybatis.transaction.isolation': options.isolation,
        'tybatis.transaction.read_only': options.readOnly,
      };
      const span = tracer.startSpan(nested ? 'SAVEPOINT' : 'TRANSACTION', { kind: SpanKind.CLIENT, attributes });
      return {
        within: (work) => context.with(trace.setSpan(context.active(), span), work),
        end({ committed, error }) {
          span.setAttribute('tybatis.transaction.outcome', committed ? 'commit' : 'rollback');
          finish(span, error);
        },
      };
    },
  });
}

function finish(span: Span, error: unknown): void {
  if (error !== undefined) {
    span.setAttributes(errorAttributes(error));
    // Only our own messages are known to hold no value.
    span.setStatus({ code: SpanStatusCode.ERROR, ...(error instanceof TybatisError && { message: error.message }) });
  }
  span.end();
}
