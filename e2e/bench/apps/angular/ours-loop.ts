import { bootstrapApplication } from '@angular/platform-browser';
import { LoopPage } from './loop-page';
import { providers } from './priority-page';

void bootstrapApplication(LoopPage, { providers });
