import { bootstrapApplication } from '@angular/platform-browser';
import { PriorityPage, providers } from './priority-page';

void bootstrapApplication(PriorityPage, { providers });
