// The explorer's page. It talks only to createHandler's routes, and draws itself from what they describe.
import { render } from 'preact';
import { CAN_KEEP_DIGITS } from './data/json.js';
import { App } from './frame/app.js';
import { Notice } from './parts/notice.js';

const tooOld = <Notice title="This browser would round long numbers.">Please use a newer one.</Notice>;

render(CAN_KEEP_DIGITS ? <App /> : tooOld, document.body);
