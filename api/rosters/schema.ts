import './mutations/import-roster.ts';
