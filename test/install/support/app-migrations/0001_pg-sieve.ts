export { up, down } from '../../../../bindings/migration.js';
