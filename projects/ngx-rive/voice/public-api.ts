export type { NgxRiveVoiceParams, NgxRiveVoiceSource } from './live/params';
export { type NgxRiveVoice, riveVoice } from './live/rive-voice';
export { analyzeSpeech, type AnalyzeSpeechOptions } from './recording/analyze-speech';
export type { NgxRiveMouthShape } from './shape';
export type {
  NgxRiveSpeech,
  NgxRiveSpeechClip,
  NgxRiveSpeechParams,
  NgxRiveSpeechResult,
  NgxRiveSpeechStream,
  NgxRiveSpeechStreamOptions,
} from './speech/params';
export { riveSpeech } from './speech/rive-speech';
export { NgxRiveVoiceError } from './voice-error';
