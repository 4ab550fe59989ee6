import { z } from 'zod';
import { NEW_CATALOGUE } from '../../engine/messages/write-catalogue';
import { query } from '../worker/query';

const queries = {
  starter: query(z.object({}), () => NEW_CATALOGUE),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    messages: typeof queries;
  }
}
